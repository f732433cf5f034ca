import type { CountyList } from './county-list';

// The counties outside the marketing areas whose farms earn a delivery credit.

/** § 1005.84(e)(1)(ii)(A) to (I). Virginia has one entry for its counties and one for its cities. */
export const APPALACHIAN_SUPPLY: CountyList = [
  {
    state: 'IL',
    only: `Alexander, Bond, Champaign, Christian, Clark, Clay, Clinton, Coles, Crawford, Cumberland, Douglas, Edgar,
    Edwards, Effingham, Fayette, Franklin, Gallatin, Hamilton, Hardin, Jackson, Jasper, Jefferson, Johnson,
    Lawrence, Macon, Marion, Massac, Monroe, Montgomery, Moultrie, Perry, Piatt, Pope, Pulaski, Randolph,
    Richland, Saline, Shelby, St. Clair, Union, Vermilion, Wabash, Washington, Wayne, White, Williamson`,
  },
  {
    state: 'IN',
    only: `Bartholomew, Boone, Brown, Clay, Clinton, Dearborn, Decatur, Delaware, Fayette, Fountain, Franklin,
    Hamilton, Hancock, Hendricks, Henry, Jackson, Jefferson, Jennings, Johnson, Lawrence, Madison, Marion,
    Monroe, Montgomery, Morgan, Ohio, Owen, Parke, Putnam, Randolph, Ripley, Rush, Shelby, Switzerland,
    Tippecanoe, Tipton, Union, Vermillion, Vigo, Warren, Wayne`,
  },
  {
    state: 'KY',
    only: `Boone, Boyd, Bracken, Campbell, Floyd, Grant, Greenup, Harrison, Johnson, Kenton, Lawrence, Lewis, Magoffin,
    Martin, Mason, Pendleton, Pike, Robertson`,
  },
  { state: 'MD', only: `Allegany, Frederick, Garrett, Montgomery, Washington` },
  {
    state: 'OH',
    only: `Adams, Athens, Brown, Butler, Clark, Clermont, Clinton, Darke, Fairfield, Fayette, Franklin, Gallia, Greene,
    Hamilton, Highland, Hocking, Jackson, Lawrence, Madison, Meigs, Miami, Montgomery, Morgan, Perry, Pickaway,
    Pike, Preble, Ross, Scioto, Vinton, Warren, Washington`,
  },
  { state: 'PA', only: `Bedford, Fayette, Franklin, Fulton, Greene, Somerset` },
  {
    state: 'VA',
    only: `Albemarle, Amelia, Appomattox, Arlington, Brunswick, Buckingham, Caroline, Charles City, Charlotte,
    Chesterfield, Clarke, Culpeper, Cumberland, Dinwiddie, Essex, Fairfax, Fauquier, Fluvanna, Frederick,
    Gloucester, Goochland, Greene, Greensville, Halifax, Hanover, Henrico, Isle of Wight, James City,
    King George, King William, King and Queen, Lancaster, Loudoun, Louisa, Lunenburg, Madison, Mathews,
    Mecklenburg, Middlesex, Nelson, New Kent, Northumberland, Nottoway, Orange, Page, Powhatan, Prince Edward,
    Prince George, Prince William, Rappahannock, Richmond, Shenandoah, Southampton, Spotsylvania, Stafford,
    Surry, Sussex, Warren, Westmoreland, York`,
  },
  {
    state: 'VA',
    only: `Alexandria City, Charlottesville City, Chesapeake City, Colonial Heights City, Emporia City, Fairfax City,
    Falls Church City, Franklin City, Fredericksburg City, Hampton City, Hopewell City, Manassas City,
    Manassas Park City, Newport News City, Norfolk City, Petersburg City, Poquoson City, Portsmouth City,
    Richmond City, Suffolk City, Virginia Beach City, Williamsburg City, Winchester City`,
  },
  {
    state: 'WV',
    only: `Barbour, Berkeley, Boone, Braxton, Cabell, Calhoun, Clay, Doddridge, Fayette, Gilmer, Grant, Greenbrier,
    Hampshire, Hardy, Harrison, Jackson, Jefferson, Kanawha, Lewis, Lincoln, Logan, Marion, Mason, Mineral,
    Mingo, Monongalia, Monroe, Morgan, Nicholas, Pendleton, Pleasants, Pocahontas, Preston, Putnam, Raleigh,
    Randolph, Ritchie, Roane, Summers, Taylor, Tucker, Tyler, Upshur, Wayne, Webster, Wetzel, Wirt, Wood,
    Wyoming`,
  },
];

/** § 1006.84(e)(1), which misspells Dooly and Terrell. */
export const FLORIDA_SUPPLY: CountyList = [
  {
    state: 'GA',
    only: `Appling, Atkinson, Bacon, Baker, Ben Hill, Berrien, Brooks, Calhoun, Charlton, Chattahoochee, Clay, Clinch,
    Coffee, Colquitt, Cook, Crisp, Decatur, Dodge, Dooly, Dougherty, Early, Echols, Grady, Irwin, Jeff Davis,
    Lanier, Lee, Lowndes, Macon, Marion, Miller, Mitchell, Pierce, Pulaski, Quitman, Randolph, Schley, Seminole,
    Stewart, Sumter, Telfair, Terrell, Thomas, Tift, Turner, Ware, Webster, Wilcox, Worth`,
  },
];

/** § 1007.84(e)(1)(ii)(A) to (E). */
export const SOUTHEAST_SUPPLY: CountyList = [
  {
    state: 'IL',
    only: `Alexander, Bond, Calhoun, Clay, Clinton, Crawford, Edwards, Effingham, Fayette, Franklin, Gallatin, Greene,
    Hamilton, Hardin, Jackson, Jasper, Jefferson, Jersey, Johnson, Lawrence, Macoupin, Madison, Marion, Massac,
    Monroe, Montgomery, Perry, Pope, Pulaski, Randolph, Richland, Saline, St. Clair, Union, Wabash, Washington,
    Wayne, White, Williamson`,
  },
  {
    state: 'KS',
    only: `Allen, Anderson, Bourbon, Chautauqua, Cherokee, Coffey, Crawford, Douglas, Elk, Franklin, Greenwood,
    Jefferson, Johnson, Labette, Leavenworth, Linn, Lyon, Miami, Montgomery, Neosho, Osage, Shawnee, Wabaunsee,
    Wilson, Woodson, Wyandotte`,
  },
  {
    state: 'MO',
    only: `Audrain, Bates, Benton, Boone, Callaway, Camden, Cass, Clay, Cole, Cooper, Franklin, Gasconade, Henry,
    Hickory, Howard, Jackson, Jefferson, Johnson, Lafayette, Lincoln, Maries, Miller, Moniteau, Montgomery,
    Morgan, Osage, Pettis, Phelps, Pike, Platte, Pulaski, Ray, Saline, St. Charles, St. Clair, St. Louis,
    St. Louis City, Ste. Genevieve, Warren`,
  },
  {
    state: 'OK',
    only: `Adair, Atoka, Bryan, Cherokee, Choctaw, Coal, Craig, Creek, Delaware, Haskell, Hughes, Latimer, Le Flore,
    Mayes, McCurtain, McIntosh, Muskogee, Nowata, Okfuskee, Okmulgee, Osage, Ottawa, Pawnee, Pittsburg,
    Pushmataha, Rogers, Sequoyah, Tulsa, Wagoner, Washington`,
  },
  {
    state: 'TX',
    only: `Anderson, Angelina, Bowie, Camp, Cass, Chambers, Cherokee, Delta, Fannin, Franklin, Galveston, Gregg,
    Hardin, Harris, Harrison, Henderson, Hopkins, Houston, Hunt, Jasper, Jefferson, Kaufman, Lamar, Liberty,
    Marion, Montgomery, Morris, Nacogdoches, Newton, Orange, Panola, Polk, Rains, Red River, Rusk, Sabine,
    San Augustine, San Jacinto, Shelby, Smith, Titus, Trinity, Tyler, Upshur, Van Zandt, Walker, Wood`,
  },
];
