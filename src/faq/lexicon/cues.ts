/** Words that lean towards a topic. One proves nothing; several together catch a paraphrase that no phrase foresaw. */
import type { BuiltInId } from '../folder.ts';

/** Each comma-separated entry is one cue, however many of its words appear. */
export const CUES: Readonly<Record<BuiltInId, string>> = {
  'future-value': `future|later|someday|eventually, worth|value, term|phrase|name|jargon|concept|idea|called, mean|meaning|definition,
    become|grow|turn, predict|prediction|project`,
  formula: `=calculate|=calculated|=calculating|compute|calculation, work|figure|=working out, method|way|procedure|process|step,
    behind|underlying|inside|underneath, standard|general|closed, multiply|divide|power|log|logarithm, rearrange|solve|isolate,
    come from, check|verify, lump sum`,
  factors: `affect|influence|impact|effect|bear|drive|determine|decide|depend, tweak|change|adjust|vary|improve, main|key|biggest|most,
    bigger|larger|higher|fatter|faster|massive|huge, longer|length|duration|horizon|early|earlier, rate ~ time|term|=years, time|term|=years ~ rate,
    end|wind up, final|ending|end amount|balance|value|result|number|total, things|ingredients|parts`,
  'simple-vs-compound': `original|initial, itself|own|too|also, leave|stay|keep ~ in, earn|earned, simple|flat|plain, compound,
    magic|power|special|fuss|hype|miracle, stack|pile|build up|on, already|previous`,
  frequency: `daily|weekly|monthly|quarterly|yearly|annually, each|every|once|twice day|week|month|quarter|year, often|frequent,
    compound, =credited|=added|=adds|pay|=applied|=posted|payout, year end, better|gain|beat|matter|difference, same rate`,
  contributions: `add|adding, deposit|contribution|payment, regular|regularly|recurring|ongoing, each|every|per month|week|year|payday,
    monthly|weekly amount|sum|figure, extra|more money|cash, keep|continue, start|beginning|end of, skip|pause|stop|miss, #amount month|week`,
  'effective-rate': `advertised|quoted|stated|ad|advert|listed|brochure, actual|true|effective|real, yield, over|after|in ~ year,
    #percent but ~ ~ #percent, #percent ~ ~ #percent, convert|conversion|equivalent, annual|yearly rate, compare|comparing`,
  'rate-input': `type|enter|input|write|put, field|box|form|format, percent|percentage, decimal|comma|dot|point|#decimal, half|quarter percent,
    #percent or, or ~ #percent, want|expect|accept|read|understand`,
  'fees-taxes': `cut|slice|share|bite, government|taxman|advisor|adviser|manager|provider|platform|broker, keep|pocket, take|skim|deduct|deduction,
    net|gross, charge|cost, after|before`,
  negative: `below|under, zero|0, sign|dash|hyphen, red|bracket|parentheses, shrink|lose|loss|decline, excel|spreadsheet|sheet,
    error|reject|refuse|invalid, outflow|inflow, owe|debt`,
  accuracy: `sure|certain|definitely|definite, real|actual|reality, turn|pan|play|work out, wrong|right|correct|off, cent|penny|pennies,
    exact|exactly|close, agree|match|same, lower|less|under|short|optimistic, estimate|forecast|prediction|projection, bank|statement|textbook,
    expect|assume|assumption, market`,
  inflation: `price|cost|expensive|groceries|bread, buy|afford|purchase, by then|time, still|anymore, worth, today|nowadays|now,
    real, lot|much|enough ~ in #amount|#number, erode|lose|devalue, million`,
  'rule-of-72':
    'double|twice|triple, divide, quick|rough|mental|easy|shortcut|trick, rule|thumb, 70|69|72, how long|many',
  continuous: `limit|ceiling|maximum|bound, instant|second|moment|minute, infinite|infinity|forever|endless, e, constantly|always,
    theoretical|calculus|log|ln, compound, smaller|shorter|tiny ~ period|interval|step`,
  'present-value': `today|now|upfront, later|future|tomorrow, worth|value, target|goal, to start|begin with, want ~ end|have|reach,
    promise|promised|payout|lottery|inheritance|offer, back|backwards|reverse, need|required`,
};
