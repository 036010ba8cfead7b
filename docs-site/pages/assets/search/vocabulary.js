// @ts-check
// What search knows of English. Phrases that mean one function are in docs-site/pages/search-words.tsv instead.

/** @param {string} text */
const list = (text) => text.trim().split(/\s+/);

/** Words that say nothing of the subject, and are neither looked up nor highlighted. */
export const STOP_WORDS = list(`
  a about actually also am an and anyone are as at be been being best but can cleanest concise correct could did do
  does doing don e easily easy efficient efficiently elegant equivalent etc example for from g given good had has have
  having here how i idiomatic if in into is it its itself java jdk just like me my neat need nicest of on onto or our
  please possible proper properly quick really s should simple simply so some someone something such t than that the
  their them then there these they this those to too up us very via want was way we were what when where which whose
  why will with would you your
`);

/** Words that most questions have, whatever they ask. They only settle a close call. */
export const WEAK_WORDS = list(`
  application array arraylist avoid based build by calculate call certain class code collection compute convert create
  customer data each element employee ensure entry find function get implement inside instead item iterable lambda
  library list make many method multiple name new object obtain one only operation out over particular people per
  perform person price process program project record return row seq sequence service several specific stream student sure
  thing turn two type use user value variable work write
`);

/** Words that the stemmer would confuse with others of another meaning, as "iterable" with "iterate". */
export const OWN_STEMS = list(`
  alternative collection combination dependency difference iterable iterator positive separator timeout times typing
`);

/** The words of a line find each other. In a line with a colon, those before it find those after it. */
export const SYNONYMS = `
  remove delete drop discard exclude eliminate omit leave strip skip ignore rid
  keep retain preserve
  select: filter keep pick
  choose pick
  split divide separate cut
  break: split
  separator delimiter
  reduce fold accumulate
  chain: flatmap
  without: no never
  done: settle end
  combine merge join
  concatenate concat append
  add insert put append
  transform map
  map: dictionary
  substitute: replace
  subclass subtype: instance type
  other another
  difference differ
  modify change update: transform map replace
  check test verify determine detect know: tell whether
  condition predicate criteria criterion
  match satisfy fulfil meet: pass predicate
  property attribute field id member column: key
  index position indices
  duplicate repeated identical
  unique distinct
  same equal identical
  consecutive adjacent neighbour neighbor successive contiguous
  previous preceding: neighbour before
  largest biggest highest greatest maximum max longest latest newest
  smallest lowest least minimum min shortest earliest oldest
  sum total
  multiply product
  average mean
  count frequency tally
  occurrence occur appear
  size length
  n: size count
  sort order
  ascending descending alphabetical alphabetically: sort
  reverse backward
  opposite: reverse invert
  start begin beginning front head
  end finish complete
  tail: last end
  stop halt abort exit terminate
  break: stop
  cancel abort interrupt
  infinite endless forever unbounded endlessly indefinitely
  empty blank
  null nullable
  missing absent: none null
  present exist: some contains
  include contain
  default fallback otherwise
  error exception failure fail err
  succeed success successful ok
  catch capture handle recover
  throw raise
  string text
  character char letter
  character char: codepoint
  uppercase: capital upper
  lowercase: lower small
  number numeric
  integer int
  integer int: number
  hashmap dict hashtable linkedhashmap treemap: dictionary
  dictionary hashmap: seq2
  hashset treeset: set
  arraylist linkedlist: list
  stream: seq sequence
  sequence: seq
  item object: element
  pair tuple
  triple: tuple3
  sublist subarray
  batch chunk
  folder directory
  huge large big
  loop iterate
  traverse walk
  parallel concurrent simultaneous simultaneously multithreaded concurrently
  asynchronous async background asynchronously
  future promise
  job: task work
  execute run invoke
  queue: channel
  message event: element
  pool executorservice threadpool: executor
  cpu core processor
  wait await block
  delay pause sleep
  timeout deadline
  limit bound restrict cap
  maximum max: limit
  cache memoize remember
  once: single
  log print debug
  close release dispose cleanup
  resource connection
  undo rollback revert compensate
  fast faster speed slow slower performance benchmark overhead
  installation setup dependency: install maven gradle
  paginate pagination: page
  per: by each
  convert: transform
  serialize serialise deserialize serialization marshal
  database sql jdbc db
  versus vs comparison: differ
  nested: flatten
  generate produce
  mock fake: manual
  categorize classify bucket cluster organize: group
  age date salary score price timestamp priority: key
  reorder rearrange: sort order shuffle
  scramble mix: shuffle
  subfolder subdirectory: directory
  node child children descendant hierarchy: tree
  twice: duplicate again
  piece portion segment: chunk part
  pom gradle kts sbt: maven gradle
  increase grow increment: exponential
  search lookup locate: find
  rank ranking: top sort
  millisecond minute hour: duration second
  url download upload fetch: request
  loom: virtual
  coroutine suspend
  wrap wrapper
  immutable readonly: unmodifiable
  mutate inplace: place
  monad monadic functional: option result either
  csv tsv: file line
  oom outofmemoryerror heap ram: memory huge
  npe nullpointerexception: null
  ioexception sqlexception: checked exception
  http rest endpoint: api request
`
  .trim()
  .split("\n")
  .map((line) => {
    const [words, meanings = words] = line.split(":");
    return { words: list(words), meanings: list(meanings) };
  });
