import type { OrderNumber } from '../../rules';
import type { CountyList } from './county-list';

// The county lists of §§ 1005.2 and 1007.2 are not held. These are the counties of §§ 1005.51(b) and 1007.51(b) as
// they stood in January 2025, which staff can correct in the credit_counties table.

const APPALACHIAN: CountyList = [
  { state: 'GA', only: `Catoosa, Chattooga, Dade, Fannin, Murray, Walker, Whitfield` },
  {
    state: 'IN',
    only: `Clark, Crawford, Daviess, Dubois, Floyd, Gibson, Greene, Harrison, Knox, Martin, Orange, Perry, Pike, Posey,
    Scott, Spencer, Sullivan, Vanderburgh, Warrick, Washington`,
  },
  {
    state: 'KY',
    only: `Adair, Anderson, Bath, Bell, Bourbon, Boyle, Breathitt, Breckinridge, Bullitt, Butler, Carroll, Carter,
    Casey, Clark, Clay, Clinton, Cumberland, Daviess, Edmonson, Elliott, Estill, Fayette, Fleming, Franklin,
    Gallatin, Garrard, Grayson, Green, Hancock, Hardin, Harlan, Hart, Henderson, Henry, Hopkins, Jackson,
    Jefferson, Jessamine, Knott, Knox, Larue, Laurel, Lee, Leslie, Letcher, Lincoln, Madison, Marion, McCreary,
    McLean, Meade, Menifee, Mercer, Montgomery, Morgan, Muhlenberg, Nelson, Nicholas, Ohio, Oldham, Owen,
    Owsley, Perry, Powell, Pulaski, Rockcastle, Rowan, Russell, Scott, Shelby, Spencer, Taylor, Trimble, Union,
    Washington, Wayne, Webster, Whitley, Wolfe, Woodford`,
  },
  { state: 'NC' },
  { state: 'SC' },
  {
    state: 'TN',
    only: `Anderson, Blount, Bradley, Campbell, Carter, Claiborne, Cocke, Cumberland, Grainger, Greene, Hamblen,
    Hamilton, Hancock, Hawkins, Jefferson, Johnson, Knox, Loudon, Marion, McMinn, Meigs, Monroe, Morgan, Polk,
    Rhea, Roane, Scott, Sequatchie, Sevier, Sullivan, Unicoi, Union, Washington`,
  },
  {
    state: 'VA',
    only: `Alleghany, Amherst, Augusta, Bath, Bedford, Bedford City, Bland, Botetourt, Bristol City, Buchanan,
    Buena Vista City, Campbell, Carroll, Clifton Forge City, Covington City, Craig, Danville City, Dickenson,
    Floyd, Franklin, Galax City, Giles, Grayson, Harrisonburg City, Henry, Highland, Lee, Lexington City,
    Lynchburg City, Martinsville City, Montgomery, Norton City, Patrick, Pittsylvania, Pulaski, Radford City,
    Roanoke, Roanoke City, Rockbridge, Rockingham, Russell, Salem City, Scott, Smyth, Staunton City, Tazewell,
    Washington, Waynesboro City, Wise, Wythe`,
  },
  { state: 'WV', only: `McDowell, Mercer` },
];

const SOUTHEAST: CountyList = [
  { state: 'AL' },
  { state: 'AR' },
  { state: 'FL', only: `Escambia, Okaloosa, Santa Rosa, Walton` },
  { state: 'GA', except: `Catoosa, Chattooga, Dade, Fannin, Murray, Walker, Whitfield` },
  {
    state: 'KY',
    only: `Allen, Ballard, Barren, Caldwell, Calloway, Carlisle, Christian, Crittenden, Fulton, Graves, Hickman,
    Livingston, Logan, Lyon, Marshall, McCracken, Metcalfe, Monroe, Simpson, Todd, Trigg, Warren`,
  },
  { state: 'LA' },
  {
    state: 'MO',
    only: `Barry, Barton, Bollinger, Butler, Cape Girardeau, Carter, Cedar, Christian, Crawford, Dade, Dallas, Dent,
    Douglas, Dunklin, Greene, Howell, Iron, Jasper, Laclede, Lawrence, Madison, McDonald, Mississippi,
    New Madrid, Newton, Oregon, Ozark, Pemiscot, Perry, Polk, Reynolds, Ripley, Scott, Shannon, St. Francois,
    Stoddard, Stone, Taney, Texas, Vernon, Washington, Wayne, Webster, Wright`,
  },
  { state: 'MS' },
  {
    state: 'TN',
    only: `Bedford, Benton, Bledsoe, Cannon, Carroll, Cheatham, Chester, Clay, Coffee, Crockett, Davidson, De Kalb,
    Decatur, Dickson, Dyer, Fayette, Fentress, Franklin, Gibson, Giles, Grundy, Hardeman, Hardin, Haywood,
    Henderson, Henry, Hickman, Houston, Humphreys, Jackson, Lake, Lauderdale, Lawrence, Lewis, Lincoln, Macon,
    Madison, Marshall, Maury, McNairy, Montgomery, Moore, Obion, Overton, Perry, Pickett, Putnam, Robertson,
    Rutherford, Shelby, Smith, Stewart, Sumner, Tipton, Trousdale, Van Buren, Warren, Wayne, Weakley, White,
    Williamson, Wilson`,
  },
];

/** § 1006.2 */
const FLORIDA: CountyList = [{ state: 'FL', except: `Escambia, Okaloosa, Santa Rosa, Walton` }];

export const MARKETING_AREAS: Partial<Record<OrderNumber, CountyList>> = { 5: APPALACHIAN, 6: FLORIDA, 7: SOUTHEAST };
