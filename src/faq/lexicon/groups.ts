/** Sets of interchangeable words that many phrases share. */

export const PERIOD = 'day|week|fortnight|month|quarter|year|annum|period|hour';
export const PERIODIC = 'daily|weekly|fortnightly|monthly|quarterly|yearly|annually|annual|biannually|hourly|semi';
export const EACH = 'each|every|per';
export const MONEY = 'money|cash|amount|sum|savings|pot|balance|dollar|pound|euro|lump|capital|payout|payment|#amount';
export const RESULT =
  'result|total|number|figure|answer|output|balance|projection|estimate|forecast|amount|outcome|value';
export const MORE = 'more|higher|bigger|larger|greater|faster|quicker|longer|extra';
export const LESS = 'less|lower|smaller|fewer|slower|shorter';
export const ADD = 'add|put|pay|deposit|save|invest|contribute|chuck|throw|stick|chip|drip|feed|top|drop|tuck|stash';
export const MOVE = `rise|fall|change|move|increase|decrease|drop|raise|bump|tweak|up|down|cut|extend|${MORE}|${LESS}`;
export const OR = 'or|versus|and|than|to|from|with|against|over|not|of';
