/** Words that say nothing about whether a message is on the subject. Any word outside the lexicon and these is strange. */

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Grammar and politeness: never evidence for any topic. */
export const STOP_WORDS: ReadonlySet<string> = new Set(
  words(`
  i me mine myself we us you your yours it itself he she him they them this that these those there here one ones
  is are am was were be been being do does did done doing have has had having can could may might must shall should
  will would what which who whom whose when where why how whether if then than so as and or but nor not no yes
  of in on at to for from by with without about into onto over under up down out off per via between through
  any some anyone anybody someone somebody something anything all each every both either neither other such
  yourself himself herself ourselves themselves very too also still again ever quite rather much many more most get gets getting got go tell know want need like
  hi hey hello thanks thank thx ty cheers ok okay sorry question quick wondering wonder curious help explain mean
  work works thing things exactly because while though although since until faq`),
);

export const ORDINARY: readonly string[] = words(`
  able above absolutely according across act advance advantage advice adviser advisor afraid after afterwards age ago
  agree ahead aim alone along already alright alternative altogether always among amongst annoying another anymore
  anyway anywhere apart apparently appear apply appreciate approach appropriate argue argument around arrive aside ask
  aspect assumption attempt automatically available average aware away awful back bad baffled barely base basic bear
  become before begin behave behaviour behavior behind below benefit beside best beyond big bit blank bother bottom
  box break brief briefly bring broad brother bunch button call careful carry case catch cause chance chart cheap check
  child choice choose class clear clearly close combine combination come common commonly complete completely
  complicated component concern conclusion confirm confusion connect connection consequence consistent constant contain
  context conversion convert correctly count couple course crazy create crunch current currently dad date daughter deal
  decent decide decision deep default definitely demonstrate detail difficult digit direct direction directly display
  doubt dramatic dramatically dude due dumb dummy during easier easily easy edge eight else elsewhere end enough entire
  entirely entry equal equally especially essentially etc eventually everybody everyone everything exact exam example
  except exercise exist expect explore face fact fail fair fairly familiar fancy far fast favour feature feel few field
  final finally fine finish first fit five fix fixed flat folks follow forever forget form forward four free friend front
  full fully fund further fuss future general generally genuinely gentle given glad gonna good gotta graph great guy
  guide guidance half hand handy happen happy hard harder hardly head hear heck hell helpful hence hidden high hint hit hmm
  hold home homework honest honestly hope horizon house however huge huh hundred husband idea identical idiot idk
  illustrate imagine immediately imply important impossible incorrect indeed indicate individual info information initial
  inside insight instance instead intend interpret interpretation intuitive intuitively involve irregular issue job jargon
  keep kid kind kinda label lack large last late later lay lead learn least leave length lesson let level lie life likely
  line list literally little live lmao lock logical lol long look lot low lower magic main mainly major make
  manage manner market mate matter mature maturity maybe meaningful meanwhile measure mechanics mechanism mention
  merely mess middle mind minimum minor miss mistake mix mode modest mom moment morning mostly multiple multiply mum name natural
  near nearly necessarily necessary never new newbie next nice nine nobody none noob normal normally notable note nothing
  notice noticeable notion now nowhere number nutshell obvious obviously occur odd offer oh old omg once online only open option
  order ordinary origin original otherwise ought outside overall own page paper part particular partner partway pass past
  pattern people perfect perhaps period person personal perspective phrase pick picture piece pile place plain plan planner
  planning play plus pocket point poor pop popular positive possibly potential power practical practically practice predict
  prediction prefer presumably pretty previous primary prior probably problem proceed process produce product profit proper
  properly proportion provide provider pure purely push put puzzle puzzled quantity raise range rapid raw reach read ready
  real realise realistically reality realize reasonable reasoning recall receive recent reckon refresher regard regardless
  regular relate relation relative relatively relevant remain remember remind remove repeat replace require resolve rest
  reveal rid right risk roll rookie row run safe sake say scale scenario schedule school scratch second section see seek seem
  select sense sensible sentence separate separately series serious seriously serve set setting settle setup seven several
  shape short shortly show side sign significance significant significantly silly similar simpler simplest simplify single
  sister sit site situation six size skip slight slightly slow small smart solution somehow sometimes somewhat somewhere son
  soon sort sound source span speak special specific specifically speed spell spend spit split spot stack stage stand
  standard start state stay step stick stop story straight straightforward strange strategy struggle stuck student study stuff
  stumped stupid style substantial suddenly suggest suit summary super suppose sure surely surprise swap switch table take talk
  tbh teach teacher technical technically technique tend term terminology test text theoretical theoretically theory therefore
  think third thought three throughout thus till tiny tip tldr today together tomorrow ton top totally touch toward towards
  track treat trouble true truly try turn twice two typical typically ugh uh ultimately um unclear underlying uneven unit unless
  unsure upon upward massive enormous usage use usual usually valuable value variation variety various vary version view wait walk wanna watch way weigh
  weird welcome well whatever whenever whereas wherever whichever whole wide wife wild wildly wise wish within word wording
  worry worst worth worthwhile wow wrap wrong wtf wth yeah yep yet yo young earth
  eleven twelve fifteen forty fifty sixty eighty ninety told heard thought knew saw found taught understood began held
  spent ran felt brought auto awesome bang bloody boil brain brochure classroom coursework crap damn dear deferred dig
  embarrassed fancier flummoxed genius gimme gist grandad grandma gran grandpa grateful halfway insane lecture lecturer
  loop madam mystery nod novice nuance parent professor quiz rank revise revision rich ridiculous rusty scary shed sir
  stare sway syllabus teenager tutor uncle aunt unfamiliar vague video article english cope habit optional packet gimmick drag boyfriend girlfriend
  accomplish achieve acronym abbreviation admit academic amazing amateur apologies apologise assist attach attention awkward
  bare beg belong bet bewildered blunt bonkers boring bound brilliant broke busy capable chapter chat chop chunk clever
  clueless command comprehend concise concrete confess cool cousin cover curiosity cynical daft decode define delighted
  dense describe deserve desire disappointing discuss distant dizzy dull eager elaborate elementary emerge encounter
  enlighten essence essential evening evident excuse extent extreme fantastic fascinating foggy fool forgive
  forgot forgotten fresh frighten fun fundamental funny fuzzy gather generous grasp greetings gut handful hazy heavy hesitate
  hopeless ideal identify ignorance ignorant incredible inform insist instruction keen knowledge leaflet legend lifetime
  lovely luck lucky magical marvel meaningless memory mental message misunderstand modern muddle myth naive neat nephew nervous
  niece nonsense obliged observe offence opinion overthink pardon patience peace permit plenty polite ponder pose
  print private promptly proof quiet rare react recap recognise refresh remark reply request respect rude sceptical
  secret shame shock shy skeptical sketch smooth solid someday spare staggering stun suffer suitable superb suspect
  suspicious swear terrible thorough tired tough tricky convenient man woman trickle trivial invent twist unable unexpected unfair unknown unlikely unusual
  useless vast verdict vital wiser wonderful worse`);
