import { published } from '../../test/published';
import {
  advancedPrices,
  classPrices,
  lastSurveyWeek,
  mileageRate,
  shippedDiesel,
  shippedPrices,
  shippedSurvey,
} from '.';

describe("USDA's announcements", () => {
  const classAnnouncements = published('class-prices');
  const advancedAnnouncements = published('advanced-prices');

  it('are all in the fixture', () => {
    expect([classAnnouncements.length, advancedAnnouncements.length]).toEqual([132, 133]);
  });

  it('of class and component prices follow from the shipped survey', () => {
    for (const { month, lastWeek, class2, ...announced } of classAnnouncements) {
      expect({ month, ...classPrices(month, shippedSurvey('monthly', month)).prices }).toEqual({ month, ...announced });
      // April 2012 has no two-week survey, so no Class II price.
      if (month !== '2012-04') expect(shippedPrices(month)).toMatchObject({ month, class2 });
    }
  });

  it('of advanced prices and mileage rates follow from the shipped survey', () => {
    const twoWeek = (month) => shippedSurvey('two_week', month);
    for (const { month, lastWeek, ...announced } of advancedAnnouncements) {
      const { prices } = advancedPrices(month, twoWeek(month), twoWeek);
      const { rate } = mileageRate(5, month, shippedDiesel(month));
      expect({ month, ...prices, mileageRate: rate }).toEqual({ month, ...announced });
    }
  });

  it.each([
    ['monthly', classAnnouncements],
    ['two_week', advancedAnnouncements],
  ])('end their %s survey with the week that the calendar gives', (period, announcements) => {
    const differing = announcements.filter(({ month, lastWeek }) => lastSurveyWeek(period, month) !== lastWeek);
    expect(differing).toEqual([]);
  });
});
