/** Made-up sample data. */

const PLACES = "Anchor Beacon Coastal Delta Estuary Fairwind Granite Headland".split(" ");
const TRADES = ["Boatyard", "Charters", "Ferries", "Marina", "Rigging"];
const CITIES = ["Astoria", "Bangor", "Cordova", "Duluth", "Erie", "Galveston", "Mobile"];

export const CUSTOMERS: readonly [name: string, city: string][] = PLACES
  .flatMap((place) => TRADES.map((trade) => `${place} ${trade}`))
  .map((name, index) => [name, CITIES[index % CITIES.length]]);

export const ITEMS: readonly [number: string, description: string, price: number][] = [
  ["1001", "Mooring line, 12 mm, 10 m", 2450],
  ["1002", "Anchor, galvanized, 8 kg", 8900],
  ["1003", "Shackle, stainless, 10 mm", 675],
  ["1004", "Fender, white, large", 3199],
  ["1005", "Cleat, cast bronze", 1990],
  ["2001", "Bilge pump, 12 V", 5425],
  ["2002", "Navigation light, port", 2780],
  ["2003", "Navigation light, starboard", 2780],
  ["3001", "Antifouling paint, 2.5 l", 11200],
  ["3002", "Deck varnish, 1 l", 2635],
];
