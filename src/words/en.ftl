### All that a figure and a worksheet say. docs/languages.md tells how to translate or reword it.
###
### { $x } is a value that the figure fills in, and { cells } is another message of this file.
### <rim> and <any words|rim> are dotted words, which light up that part of the picture.
### A caption has at most 35 words.

## Numbers, and counts that other messages use

number-thousands = ,
number-point = .
cells =
    { $cells ->
        [one] { $cells } cell
       *[other] { $cells } cells
    }
corners =
    { $corners ->
        [one] { $corners } corner
       *[other] { $corners } corners
    }
dominoes =
    { $dominoes ->
        [one] { $dominoes } domino
       *[other] { $dominoes } dominoes
    }
squares =
    { $squares ->
        [one] { $squares } square
       *[other] { $squares } squares
    }
rectangles =
    { $rectangles ->
        [one] { $rectangles } rectangle
       *[other] { $rectangles } rectangles
    }
vertices =
    { $vertices ->
        [one] { $vertices } vertex
       *[other] { $vertices } vertices
    }
blocks =
    { $blocks ->
        [one] { $blocks } block
       *[other] { $blocks } blocks
    }
rows =
    { $rows ->
        [one] { $rows } row
       *[other] { $rows } rows
    }
rings =
    { $rings ->
        [one] { $rings } ring
       *[other] { $rings } rings
    }
paths =
    { $paths ->
        [one] { $paths } path
       *[other] { $paths } paths
    }
steps =
    { $steps ->
        [one] { $steps } step
       *[other] { $steps } steps
    }
pipes =
    { $pipes ->
        [one] { $pipes } long pipe
       *[other] { $pipes } long pipes
    }
middles =
    { $middles ->
        [one] { $middles } middle
       *[other] { $middles } middles
    }
edges =
    { $edges ->
        [one] { $edges } vertical edge
       *[other] { $edges } vertical edges
    }

# The colour that is in surplus, and the other.
major =
    { $colour ->
        [white] white
       *[black] black
    }
minor =
    { $colour ->
        [white] black
       *[black] white
    }

## Stages: the word in the timeline, the heading, and what Why? and the quiz ask

stage-shape = Shape
title-shape = The shape
stage-even = Even part
title-even = Keep the even part
stage-channels = Channels
title-channels = Open the holes
stage-offset = Core
title-offset = Set the core aside
stage-pipes = Pipes
title-pipes = Find the long pipes
stage-graph = Graph
title-graph = Shorten them to a graph
stage-matching = Matching
title-matching = Match the graph
stage-packing = Packing
title-packing = The packing
stage-proof = Proof
title-proof = Could more fit?
stage-sweep = Sweep
title-sweep = Sweep from the left
stage-tiling = Tiling
title-tiling = The verdict
ask-shape = Why does area not matter?
ask-even = Why round to whole squares?
ask-channels = Why carve channels?
ask-offset = Why can paths avoid the core?
ask-pipes = Why can a pipe run straight?
ask-graph = Why is the graph small?
ask-matching = How is a path found?
ask-proof = Why can no more fit?
ask-sweep = Why does one sweep settle it?
quiz-channels = Where does the next channel go?
quiz-matching = Find an augmenting path
quiz-proof = Prove that no more fit
quiz-sweep = Where will the sweep stop?

## The answer

answer-empty = the shape is empty
answer-perfect = a perfect tiling
answer-proved = the maximum, proved · { cells } uncovered
answer-short = this offset is too small, and loses { dominoes }
answer-tiled = a perfect tiling by { $side } × { $side }
answer-no-tiling = No tiling
answer-misaligned = at x = { $x }, an edge cuts through a square
answer-wrong-height = at x = { $x }, a height is not a multiple of { $side }
offset-enough = Offset { $offset } reaches the maximum. G* has { vertices }.
offset-too-small = Offset { $offset } loses { dominoes }. G* has { vertices }.
obstacle-corners =
    This shape is too intricate for the paper's stages, with its { corners }. The fast solver packed
    it instead.
obstacle-graph =
    This shape is too intricate for the paper's last stages, as its graph G* is too large. The fast
    solver packed it instead.
obstacle-offset =
    At this offset the graph G* is too large, so the fast solver packed the shape instead. Try a
    smaller offset, such as 4.

## Dominoes, step by step

watch-empty = The shape has no cells, so there is nothing to cover.
watch-shape =
    How many dominoes fit in this shape, P? It has { cells } and { corners }. The plan is to set
    aside the easy parts, and search only what is left.
watch-even-all =
    Lay a grid of 2 × 2 squares over the plane, at even coordinates. P is made of whole squares
    already, so its <even part> P₁ is all of it.
watch-even-none =
    Lay a grid of 2 × 2 squares over the plane, at even coordinates. None fits inside P, so P₁ is
    empty and every cell is left to the search.
watch-even =
    The whole 2 × 2 squares of the even grid make <P₁>: { cells }, easy to tile. The <rim> of
    { $rim ->
        [one] { $rim } cell
       *[other] { $rim } cells
    } is dealt with later.
watch-no-channel =
    Every hole must open to the outside. The <rim> counts as open, and P₁ shuts no hole in. So no
    channel is needed, and P₂ is P₁.
watch-channel =
    <Channel> { $number } of { $all } is the shortest way from the outside to a hole: { squares }.
    That hole now counts as outside.
watch-last-channel =
    <Channel> { $number } of { $all } is the shortest way from the outside to a hole: { squares }.
    What remains of P₁ is called P₂, and has no holes.
watch-core-empty =
    Shrinking P₂ by an offset of { $used } leaves nothing. So the core Q is empty, and the search
    gets every cell.
watch-core-safe =
    Shrinking P₂ by an offset of { $used } leaves the <core> <Q>: { cells }, tiled with no search.
    The paper proves that this offset loses no domino.
watch-core-enough =
    Shrinking P₂ by an offset of { $used } leaves the <core> <Q>: { cells }, tiled with no search.
    That loses nothing here. The paper's offset of { $proved } is always safe.
watch-core-too-large =
    Shrinking P₂ by an offset of { $used } leaves the <core> <Q>: { cells }, tiled with no search.
    That costs dominoes here. The paper's offset of { $proved } is always safe.
watch-no-pipe =
    A pipe is a corridor of P − <Q>, and is long if its length is at least 3 times its width. There
    is none here.
watch-pipes =
    Without <Q> the shape is thin. It has <{ pipes }|long pipe>, at least 3 times as long as wide. A
    <pipe> keeps both its ends, which leaves <{ middles }|middle> to cut out.
watch-pipes-short =
    Without <Q> the shape is thin. It has <{ pipes }|long pipe>, at least 3 times as long as wide. A
    <pipe> keeps both its ends, and here nothing is left between them.
watch-graph-whole =
    No pipe has a middle to cut out, so every cell outside <Q> is a <vertex>. At offset { $offset }
    this graph, G*, has { vertices }, for a shape of { cells }.
watch-graph =
    Each row of a middle shrinks to one <long edge>. The other cells outside <Q> are <vertices>. At
    offset { $offset } this graph, G*, has { vertices }, for a shape of { cells }.
watch-matching-done =
    A domino is a matched pair of vertices. G* is cut into <{ rectangles }|rectangle>, each packed
    on its own. That leaves { cells } <uncovered>, and no path can improve on it.
watch-matching =
    A domino is a matched pair of vertices. To start, G* is cut into <{ rectangles }|rectangle>,
    each packed on its own. One of odd area has a spare cell. That leaves { cells } <uncovered>.
watch-last-flip =
    Flip the path, and both its ends are covered. That leaves { cells } <uncovered>. No <path> is
    left, so no matching of G* is larger.
watch-flip =
    Flip it. Every cell that was covered still is, and so are both ends of the path. That leaves
    { cells } <uncovered>.
watch-long-path =
    <Augmenting path> { $number } of { $all } joins two <uncovered> cells. It takes a <long edge> in
    one step, and flipping that shifts a whole row of a pipe.
watch-path =
    <Augmenting path> { $number } of { $all } joins two <uncovered> cells, stepping between dominoes
    and along them in turn.
watch-short-path =
    <Augmenting path> { $number } of { $all } is a single step. Two <uncovered> cells lie side by
    side, so a domino fits there.
watch-packing-full =
    Every cell is covered, by { dominoes }. The work of finding that out depends on the shape's
    { corners }, and not on its area.
watch-packing =
    There is room for { dominoes }, which leaves { cells } <uncovered>. The work of finding that out
    depends on the shape's { corners }, and not on its area.
watch-packing-offset =
    At this offset the packing holds { dominoes }, kept as { blocks } and not one by one. Inside the
    dashed line, in the <core> <Q>, they were laid with no search.
proof-none =
    This packing is { dominoes } short of the maximum, so it has no proof. A path has to cross Q,
    where the search did not look. Raise the offset.
proof-full = Every cell is covered, so no packing can hold more.
proof-whole-shape =
    Each domino covers both <colours|colour>, but the outlined shape, <Z>, has { $many } { major }
    to { $few } { minor }. Spare { major } cells stay <uncovered>: any packing holds at most
    { dominoes }.
proof-region =
    The region <Z>'s { major } cells can pair only within Z. It has { $many } { major } to { $few }
    { minor }, so any packing misses { $spare } { major } and holds at most { dominoes }.
label-region = Z: { $black } black, { $white } white

## Squares, step by step

sweep-start =
    Can { $side } × { $side } squares tile this shape of { cells }? A line sweeps from the left, and
    lays the squares that are forced. It stops only at the { edges }.
sweep-tiled =
    The sweep met no obstacle, so the shape is tiled by { squares }, in the only way possible. They
    are stored as { blocks }, never one by one.
sweep-new =
    At x = { $x } the shape gains { rows }, whose squares begin where x mod { $side } = { $phase }.
    No neighbour's squares line up with them, so they start a new <interval>.
sweep-merge =
    At x = { $x } the shape gains { rows }, whose squares begin where x mod { $side } = { $phase }.
    The squares next to them line up, so the two <intervals|interval> merge.
sweep-merge-three =
    At x = { $x } the shape gains { rows }, whose squares begin where x mod { $side } = { $phase }.
    The squares above and below line up, so three <intervals|interval> merge.
sweep-finish =
    At x = { $x } the shape loses { rows }. The squares there stop flush with the <edge>, and the
    <interval> is finished.
sweep-shrink =
    At x = { $x } the shape loses { rows }. The squares there stop flush with the <edge>, and the
    <interval> shrinks.
sweep-split =
    At x = { $x } the shape loses { rows }. The squares there stop flush with the <edge>, and the
    <interval> splits in two.
sweep-misaligned =
    At x = { $x }, from y = { $low } to { $high }, the shape ends part of the way through squares.
    Every square so far was forced, so there is no tiling.
sweep-wrong-height =
    At x = { $x }, from y = { $low } to { $high }, squares of side { $side } cannot fill a height of
    { $height }. Every square so far was forced, so there is no tiling.

## Pseudocode

code-each-edge = for each vertical edge, left to right:
code-if-end = if the shape ends at it:
code-fail-cut = fail if it cuts through squares
code-remove = remove it from its interval
code-else-add = else add an interval for it,
code-merged = and merge it where squares line up
code-fail-length = fail if a length does not fit the squares
code-tiled = the squares tile the shape
code-even = P₁ ← the even 2 × 2 squares in P
code-channels = P₂ ← P₁, a channel cut to each hole
code-core = Q ← P₂, shrunk by the offset
code-pipes = find the long pipes of P − Q
code-graph = G* ← P − Q, its pipes shortened
code-pack = pack each rectangle of G*
code-flip = flip paths until none is left
code-fill = fill the pipes and Q
code-proof = Z ← all that a stuck search reaches

## Explanations

why-on-this-shape = on this shape
why-on-an-example = on a built-in example
why-unclear = This shape does not show the point clearly, so the next steps use a built-in one.
why-too-large =
    This shape is too large to follow cell by cell, so the next steps use a built-in one.
ask-edge = What does an edge do?
ask-failure = When does the sweep fail?
ask-running-out = What if rings run out?
ask-rings = How many rings will do?
ask-middle = How much can be cut out?
ask-row = Why one edge for a row?
ask-patches = Where are the vertices?
ask-cube = Why n³?
ask-bundles = Why the shortest channels?

## Why does area not matter?

why-size-graph =
    The method searches only the dots, which are the <vertices> of a graph, G*. At offset
    { $offset } it has { vertices }, for an area of { $area }.
why-size-stretched =
    Stretch the shape to an area of { $area }. The <core> is set aside, and each straight row is one
    <long edge>. Offset { $offset } leaves <{ vertices }|vertex>, all near the corners.
why-size-huge =
    Now the area is { $area }, and bands stand for the long stretches. Only the <core> and the <long
    edges|long edge> have grown, so at offset { $offset } G* still has <{ vertices }|vertex>.
table-cells = Cells
table-vertices = Vertices

## Why round to whole squares?

why-even-ragged =
    Shrink the shape to a <core>, <Q>, and pack that apart from the rest. Without rounding, this
    core of { cells } cannot be tiled: it leaves { $stranded } <uncovered>.
why-even-blocked =
    This <path> would gain a domino, but it crosses the edge of <Q>, where no search goes. The
    method stops at { dominoes }, but the best packing has { $best }.
why-even-round =
    Now round first. Keep only whole 2 × 2 squares, and leave the ragged <rim> to the search.
why-even-peel =
    Shrink that as far as before. Every side moves in equally, so every length stays even. The core
    is <whole squares>, two dominoes tile each, and no cell is stranded.
why-even-already =
    This shape is made of whole squares already, so rounding changes nothing. The next one, a
    built-in example, loses a domino without it.
why-even-thin =
    This shape loses nothing without rounding, as it is too thin to have a core at this offset. The
    next one, a built-in example, loses a domino.
why-even-lucky =
    This shape loses nothing without rounding, by luck: no domino has to cross the edge of its
    unrounded core. The next one, a built-in example, loses a domino.

## Why carve channels?

why-channel-wall =
    Shrink the shape to a <core>, <Q>, with no channel. Q closes round a hole like a wall, and the
    search must treat each side on its own.
why-channel-blocked =
    This <path> would gain a domino, but it has to go through the wall. So the method stops at
    { dominoes }, but the best packing has { $best }.
why-channel-gap =
    <Q> keeps away from a <channel>, so the wall now has a gap. The channel's cells still belong to
    the shape: the <path> gets through, and the method finds all { $best }.
why-channel-lucky =
    This shape loses nothing without channels, by luck: Q would shut a hole in, but no path has to
    get out. The next one, a built-in example, loses a domino.
why-channel-no-hole =
    This shape loses nothing without channels, as Q would not close round any hole. The next one, a
    built-in example, loses a domino.

## Why can paths avoid the core?

why-ring-layers =
    Each layer that was peeled off is a closed <ring>, and dominoes tile it head to tail. So only
    cells outside the rings are <uncovered>.
why-ring-crossing =
    This <augmenting path> would gain a domino. But it goes through <Q>, which we want to leave
    alone.
why-ring-arrows =
    Look closely. A path from a black cell enters every domino at its white end, as the
    <arrows|arrow> show. Colours alternate round a <ring>, so all its arrows point the same way.
why-ring-detour =
    So from where the <path> first meets the <ring> to where it last does, follow the <arrows|arrow>
    instead. It <joins|join> on white and leaves on black, so it still alternates.
why-ring-flip =
    Flip it. A domino is gained, and nothing in <Q> has moved. This <ring> is used up, so the next
    <path> needs another: one ring for each path.
why-ring-thin =
    This shape is too thin to have a core at this offset, so no path has to avoid one. The next one,
    a built-in example, has a core in the way.
why-ring-unneeded =
    On this shape no shortest path enters <Q>, so setting Q aside loses nothing. The next one, a
    built-in example, has its core in the way.
why-ring-too-few =
    With <{ rings }|ring>, only <{ paths }|path> can go round <Q>. That is not enough for all the
    <uncovered> cells.
why-ring-stuck =
    The rings are used up, and now all <arrows|arrow> lead into the shaded part. The next <search>
    can leave it only through <Q>. At this offset, a domino is lost.
why-ring-raised =
    Raise the offset to { $offset }. <Q> gives up one more <ring>, and the <path> goes round on it.
why-ring-to-spare =
    This shape loses nothing with one ring fewer, as so few paths have to go round <Q>. The next
    one, a built-in example, loses a domino.
why-ring-count =
    How many cells can be <uncovered> outside the rings? Pack each square of the even grid on its
    own. A straight wall leaves nothing over, and a <corner> leaves at most one cell.
why-ring-growth =
    More corners leave more cells <uncovered>. Each pair of them needs a <path>, and each path needs
    a <ring>. So the offset has to grow with the corners, but never with the area.

## Why can a pipe run straight?

why-pipe-jumbled =
    Here is a pipe, packed at random. A domino that sticks out of an end makes a <notch>. If we keep
    the notches, we may pack the inside again however we like.
why-pipe-slide =
    A <notch> pushes its row out of step, along the <line>. Two standing dominoes move that line
    down two rows. That takes two columns, and after them every row runs straight.
why-pipe-settled =
    A black and a white <notch> cancel instead. Either move takes two columns, so each end settles
    within one width. Here both finish on the same rows. Pick cells at the ends.
why-pipe-mismatch =
    These ends finish on different rows, which leaves { cells } <uncovered>. But the <notches|notch>
    are { $black } black to { $white } white, so no packing does better.
why-pipe-cut =
    Each end keeps a width and 2 columns. The straight <middle>, always even, is cut out. So 3
    widths is just a round number above 2, and a long pipe may have no middle.
label-end = end
label-middle = middle

## Why is the graph small?

why-row =
    A row of the middle can run straight in just two ways: it leaves both end cells free, or covers
    both. One <long edge>, unused or matched, does exactly the same.
label-row = the row
label-row-slid = the row, slid by one cell
label-edge-unused = its long edge, unused
label-edge-matched = its long edge, matched
why-patch =
    Far from every <corner> and channel mouth there is only <core> or straight pipe, and both are
    gone from G*. So each <vertex> lies in a <patch> round such a place.
why-patch-doubled =
    Double the offset. The pipes get twice as wide, so their ends get about twice as long. Each
    <patch> is nearly twice as wide, and nearly twice as high.
why-patch-stack =
    Stack a shape's <patches|patch>, one for each of its n <corners|corner>. Double n, and the
    paper's offset doubles: twice the patches, twice as wide, twice as high. So G* grows like a
    cube.
table-patch = Vertices in a patch
table-papers-offset = Paper's offset
table-all = In all
why-bundle =
    Suppose each hole had its own <channel> to the wall. Side by side they make one wide pipe, which
    keeps long ends. At offset { $offset }, G* has <{ vertices }|vertex>.
why-bundle-shortest =
    Shortest <channels|channel> never crowd like that, since a hop to the neighbour is shorter. So
    the pipe stays narrow and its ends small. At offset { $offset }, G* has only
    <{ vertices }|vertex>.

## How is a path found?

why-search-start =
    The <search> starts at an <uncovered> cell. Its first <wave> steps to every neighbour, and then
    along the domino there to its other end.
why-search-spread =
    <Wave> after wave does the same, from all the new ends at once. No cell is visited twice, so a
    branch with nowhere new to go is a <dead end>.
why-search-found =
    <Wave> { $wave } steps onto another <uncovered> cell. Each cell remembers where the <search>
    came from, and following that back gives the <augmenting path>.
why-search-flip =
    Flip the <path>: each domino on it slides along by one cell, which makes room for one more. Then
    search again, until no search finds anything.
why-search-nothing =
    On this shape no path can improve the first packing, so there is none to find. The next one, a
    built-in example, has a path.

## Why can no more fit?

why-proof-start =
    Could another packing hold more? <Search> from every <uncovered> { major } cell. A <wave> steps
    to a { minor } neighbour, then along its domino to a { major } cell.
why-proof-spread =
    The <search> spreads, <wave> by wave. One <uncovered> { minor } cell would give it a path, but
    it has met none.
why-proof-stuck =
    Now the <search> is stuck: every branch is a <dead end>. Call all that it reached <Z>.
why-proof-exits =
    The search took every neighbour of each { major } cell, so no <exit> starts on { major }. In any
    packing at all, a { major } cell of <Z> must pair with a { minor } cell of Z.
why-proof-count =
    <Z> is whole dominoes, plus the starting cells: { $many } { major } to { $few } { minor }. So
    every packing leaves at least { $spare } { major } <uncovered>. This one leaves no more, so none
    is larger.
why-proof-full =
    This shape is fully covered, which is proof enough. The next one, a built-in example, cannot be
    fully covered.

## Why does one sweep settle it?

why-forced-first =
    Some square must cover the marked <corner> cell. One that started further left or lower down
    would <stick out>. So only one square can do it: it is <forced>.
why-forced-tiling =
    What is left always has such a corner, so the next square is <forced> too. There is never a
    choice, so this is the only tiling: { squares }.
why-forced-misfit =
    What is left always has such a corner, so the next square is <forced> too. After { squares },
    one would <stick out>. There was never a choice, so there is no tiling.
why-interval-new =
    This built-in shape has every kind of <edge>. The <sweep line> remembers only where each row's
    squares start. The rows that begin here are out of step with their neighbours: a new <interval>.
why-interval-join =
    The rows that begin at this <edge> are in step with their neighbours. From here on they make one
    column of squares, so they join that <interval>.
why-interval-shrink =
    At this <edge> rows end, flush with their squares, so their <interval> shrinks. Between edges
    nothing changes, so the line jumps from one to the next, however far that is.
why-fail-cut =
    This edge is not flush: its rows end in the middle of a square. That square was <forced>, so
    there is no tiling.
why-fail-height =
    This edge leaves an <interval> of odd height. Stack squares in it from the bottom, and the last
    one must <stick out>. So there is no tiling.
label-before = before
label-after = after

## The legend

legend-shape = The shape P
legend-chessboard = Black and white cells
legend-rim = Rim, outside P₁
legend-even = Whole square of P₁
legend-channel = Channel
legend-new-channel = Newest channel
legend-core = Core Q
legend-core-border = Edge of Q
legend-pipe = Long pipe, width × length
legend-middle = Middle to cut out
legend-vertex = Vertex of G*
legend-long-edge = Long edge
legend-matched-long-edge = Matched long edge
legend-rectangle = Rectangle, packed on its own
legend-domino = Domino
legend-lying = Lying domino
legend-standing = Standing domino
legend-uncovered = Uncovered cell
legend-path-along = Path along a domino
legend-path-between = Path between dominoes
legend-region = Edge of the region Z
legend-crossing = Square crossing the line
legend-interval = Interval
legend-sweep-line = Sweep line
legend-edge = This edge
legend-fault = Where it fails
legend-answer = The answer given
legend-hint = Hint
legend-mistake = The mistake
legend-phase = Square at x mod { $side } = { $phase }
legend-phases = Square, coloured by x mod { $side }
legend-ring = Unused ring, lying or standing
legend-whole-square = Whole 2 × 2 square
legend-laid = Square in place
legend-shortcut = The way across Q
legend-detour = Path round Q
legend-colour = A cell's colour
legend-join = Join, with its cell's colour
legend-arrow = The one way along a domino
legend-reached = Reached by the search
legend-wave = Newest wave
legend-dead-end = Dead end
legend-exit = Exit from Z
legend-notch = Notch, with its cell's colour
legend-track = Where a notch goes
legend-slot = Place for a notch
legend-patch = Patch round a corner
legend-corner = Corner
legend-forced = Forced square
legend-misfit = Square that does not fit
label-folded-columns = { $length } columns folded
label-folded-rows = { $length } rows folded

## Try it yourself

try-title = Try it yourself
try-laid = { $laid } laid
try-laid-of = { $laid } of { $most } laid
try-maximum = you have reached the maximum
try-own = your own packing
try-start =
    Lay as many dominoes as will fit. To lay one, pick a cell and then its neighbour. Pick a domino
    to lift it.
try-more =
    There is room for { $missing } more. To lay a domino, pick a cell and then its neighbour. Pick a
    domino to lift it.
try-neighbours = These two <uncovered> cells are neighbours: a domino fits on them.
try-path =
    This <path> joins two <uncovered> cells. Slide its { dominoes } along it by one cell, and there
    is room for another. That is called flipping the path.
try-none-fits = No domino fits in this shape.
try-too-large = only a shape of up to { $most } cells can be filled at random
try-too-many = an attempt may have up to { $most } dominoes
exercise-zoom-in = zoom in until single cells show, then pick one
exercise-misfit = the attempt does not fit this shape, so it has been left out

## Questions

question-turn = Your turn
question-correct = Correct
question-not-yet = Not yet
question-answer = The answer
question-blank = nothing marked so far
question-again = mark your own answer to try again
question-none = No question here
question-too-long = an answer may have up to { $most } corners
question-denied = you say “{ $denial }”
question-empty = The shape has no cells, so there is nothing to ask.
question-only-sweep = This stage has no question. The sweep has one.
question-intricate =
    This shape is too intricate for this stage to be shown. The proof has a question on any shape.
question-elsewhere =
    This stage has no question. The channels, the matching and the proof have one each.

## Where does the next channel go?

channel-first =
    Mark a shortest chain of whole 2 × 2 squares, side to side, from the outside to a hole they shut
    in. Pick its first square, then its last.
channel-next =
    Mark a shortest chain of whole squares from the outside to a hole. Earlier <channels|channel> and
    their holes count as outside. Pick its first square, then its last.
channel-denial = There is no hole
channel-tally = your channel takes { squares }
channel-hint-none = Is any gap really shut in? The hatched <rim> is no wall: only whole squares are.
channel-hint =
    No hole is nearer to the outside than the one outlined. Opening it takes { squares }.
channel-right-none = The whole squares shut nothing in, so no channel is needed.
channel-overlooked = There is a hole: look for a gap that whole squares shut in on every side.
channel-blank = A channel is cut out of the whole squares, and you have marked none.
channel-no-hole = Your channel reaches no hole. The gaps here all lie open to the outside.
channel-misses-hole = Your channel shares no side with a hole. The holes are outlined.
channel-misses-outside =
    Your channel shares no side with the outside, so its hole is still shut in.
channel-not-shortest =
    Your channel opens a hole, but takes { squares }. There is a shorter way, to this hole or to
    another.
channel-right = This channel takes { squares }, and no hole can be opened with fewer.
channel-right-other =
    This channel takes { squares }, and no hole can be opened with fewer. The run digs another that
    is as short, and goes on from that one.

## Find an augmenting path

path-start =
    From an <uncovered> cell, step onto a domino, go along it, and repeat until you reach a second
    uncovered cell. Pick the cells in order, or an earlier one to go back.
path-denial = There is none
path-tally = your path has { cells }
path-hint-none =
    Try each <uncovered> cell in turn, and follow every way out of it. Does any lead to a second
    one?
path-hint =
    One path joins the two outlined, uncovered cells. Inside a domino you have no choice, so the only choice is
    where to step off.
path-bad-start = The path must start on an <uncovered> cell, and this one is not.
path-twice = The path comes here twice, but a domino can slide only once.
path-unfinished = So far, so good. But the path must go on from here to another <uncovered> cell.
path-overshoots = The path meets an <uncovered> cell here, so it must end here.
path-not-alternating =
    This step does not alternate. A path that enters a domino must go on to its other half, and only
    then step off.
path-outside = This step leaves the shape.
path-overlooked = There is one. Try each <uncovered> cell in turn.
path-right-none = No such path exists, so no packing holds more than this one.
path-right =
    This path alternates all the way. Slide its { dominoes } along it by one cell, and there is room
    for another.

## Prove that no more fit

region-start =
    Mark a region <Z> that holds every neighbour of its black cells, with as many spare black cells
    as you can. Or swap the <colours|colour>. Pick cells, or drag rectangles, to add or erase.
region-needless = This packing covers every cell, so nothing needs proving.
region-denial = Every cell can be covered
region-tally-even = your Z has as many black as white
region-tally-black = your Z has { $more } more black than white
region-tally-white = your Z has { $more } more white than black
region-hint =
    Start from the <uncovered> cells of one <colour> in a best packing. Add their neighbours, the
    other half of each domino met, its neighbours, and so on, until there is nothing to add.
region-missed = That is not it. Look for a part where one <colour> runs short.
region-leak =
    This { major } cell of <Z> has a neighbour outside. A domino could cover the two, so the
    { minor } cells of Z set no limit.
region-lacks-cell =
    Your <Z> does limit the dominoes, but another region gives a lower limit. A best packing leaves
    this { major } cell <uncovered>, yet it is not in Z.
region-extra-cell =
    Your <Z> does limit the dominoes, but another region gives a lower limit. A best packing leaves
    this { minor } cell <uncovered>, so it only weakens Z.
region-cuts-domino =
    Your <Z> does limit the dominoes, but another region gives a lower limit. A best packing has a
    domino here, which adds a { minor } cell to Z but no { major } one.
region-right-none = Every cell is covered, by { dominoes }.
region-right =
    The { major } cells of <Z> can pair only with its { minor } ones, and outnumber them by
    { $spare }. So no packing holds more than { dominoes }.

## Where will the sweep stop?

stop-start =
    A line sweeps from the left, laying squares of side { $side }. It stops where an edge cuts
    through a square, or leaves a height that is no multiple of { $side }. Pick that edge.
stop-denial = It never stops
stop-tally = you say at x = { $x }
stop-hint-first = Begin at the very left. Is each height there a multiple of { $side }?
stop-hint =
    All is well as far as x = { $x }. At each later <edge>, do the squares end flush with it, and is
    each bar on the line still a multiple of { $side } tall?
stop-too-early =
    The sweep gets past x = { $x }. No <edge> there cuts through a square, and each column of
    squares has a height that is a multiple of { $side }.
stop-wrong = That is not it. Follow the squares once more, from the very left.
stop-earlier = The sweep does not get as far as x = { $x }. At an earlier edge, a square cannot fit.
stop-overlooked = It does stop. At one of the edges, a square cannot fit.

## Drawing

edit-no-edge = select an edge first
edit-bad-factor = the factor must be a whole number, or 1 divided by a whole number, such as 0.5
edit-indivisible = the coordinate { $side } is not divisible by { $ratio }
edit-too-far = that factor takes the shape past the coordinate limit of ±10^15
edit-bad-length = an edge's length must be a whole number from 1 to 2·10^15
view-uncovered = Uncovered cell { $number } of { $count }:  x { $x }  y { $y }

## Exports

export-credit =
    Drawn by Polypack. The algorithms are from Aamand, Abrahamsen, Ahle and Rasmussen, “Tiling with
    Squares and Packing Dominos in Polynomial Time”, arXiv 2011.10983.
export-too-large = the file would be larger than { $megabytes } MB; save single steps instead
export-heading = { $title } · { $number } of { $count }
export-handout-name = Polypack handout
export-print = Print or save as PDF
export-too-intricate =
    this picture has { $count } marks, and TeX has room for { $most }; save it as SVG instead
tikz-unit =
    { $cells ->
        [one] A unit is one cell
       *[other] A unit is { $cells } cells
    }
tikz-plain = { tikz-unit }.
tikz-folded = { tikz-unit }, but each pale band is folded and stands for more.
tikz-shifted = { tikz-unit }, and (0,0) is the shape's point { $point }.
tikz-shifted-folded =
    { tikz-unit }, and (0,0) is the shape's point { $point }, but each pale band is folded and
    stands for more.

## While there is no answer

busy-solving = Solving
busy-channels = Carving channels
busy-graph = Matching G*
busy-halving = Halving the shape
busy-sweeping = Sweeping the shape
busy-blocks = Searching the blocks
busy-cells = Matching the cells
busy-parts = Packing the parts
busy-drawing = Drawing the steps
answer-withheld = This would give the answer away, so it is hidden until you have found it.
answer-hidden = Answer hidden
answer-hidden-until = until you have found it
solver-stopped = Stopped before the answer was found.
solver-resume = Solve
solver-retry = Try again
solver-crashed = The solver stopped, perhaps out of memory ({ $cause }). Your drawing is safe.
answer-solving = Solving…
answer-reading = Reading…
answer-none = No answer yet
answer-progress = Progress
button-cancel = Cancel
button-why = Why?

## The top bar

bar-problem = Problem
bar-dominoes = Dominoes
bar-dominoes-help = Pack as many dominoes as will fit
bar-squares = Squares
bar-squares-help = Tile the whole shape with equal squares
bar-side = Side
bar-example = Example
bar-own-shape = Your own shape
button-another = Another shape
bar-questions = Questions
bar-open = Open…

## The examples, each with what to notice

example-rooms = Two rooms
note-rooms =
    Drag Stretch. The naive method searches every cell, but the paper's only G*, the cells near a
    corner. The offset says how near. Press Play to see how, or draw.
example-chessboard = The mutilated chessboard
note-chessboard =
    The two missing corners had the same colour, and every domino needs one cell of each.
example-huge-chessboard = The same board, 10¹⁵ wide
note-huge-chessboard =
    It has the same 8 corners, so the search gets about a hundred cells, as it would on any large
    board. The bands hide the long stretches. Turn Folded off to see the true scale.
example-balanced = Equal colours, no tiling
note-balanced =
    The colours balance overall, but not on either side of the neck, and only one domino can cross
    it.
example-tight-offset = Too small an offset
note-tight-offset =
    Each notch on the left needs a path to one on the right. At offset 3, too few paths fit round Q.
    Try 4.
example-corridors = Long corridors
note-corridors = The corridors are millions of cells long, yet each becomes a few edges of G*.
example-paper-offset = At the paper’s offset
note-paper-offset =
    With 10 corners the paper asks for an offset of 15, and this hall is large enough for that.
    Press Play to see every stage.
example-aztec = An Aztec diamond
note-aztec =
    It has 2³⁶ tilings. Its edge turns at every cell, so counting corners saves little here.
example-wafer = A wafer with defects
note-wafer =
    Each cell is a chip, each hole a faulty one, and the job is to cut out pairs. Step back to
    Channels to see the holes opened.
example-shifted-rows = Shifted rows
note-shifted-rows =
    The rows of squares are out of step, so the sweep keeps a separate interval for each.
example-misaligned = An edge that cuts a square
note-misaligned = Every height is even, but the notch begins half way through a square.
example-odd-length = An interval of odd length
note-odd-length =
    Every edge is in step, but the hole leaves heights that no column of squares can fill.

## The timeline

timeline-all = All steps
timeline-stages = Stages
timeline-first = First step
timeline-previous = Previous step
timeline-next = Next step
timeline-last = Last step
timeline-step = Step
timeline-speed = Speed
timeline-play = Play
timeline-pause = Pause
timeline-back = Back to the run
timeline-place = { $stage }, step { $number } of { $count }

## Stretch

stretch-title = Stretch
chart-searched = Cells searched
chart-steps = Steps taken
chart-cells = Every cell (naive)
chart-papers-graph = G* at the paper's offset { $offset }
chart-graph = G* at our offset { $offset }
chart-squares = Squares laid one by one (naive)
chart-edges = Edges swept (the paper)
chart-line = { $label }: { $count }
chart-stretch-marked = Stretch, with the counts at { $stretch }
chart-table = { $title } at each stretch
time-ours = Our time:
time-ours-help = Measured in this browser, with every offset that was tried and the proof
time-naive = Naive:
time-naive-help =
    Measured while it is quick. Beyond that it is estimated from its speed on a plain board.
time-both = Our time: { $ours }. Naive: { $naive }.
time-at-least = at least { $time }
time-too-short = not timed
time-milliseconds = { $count } ms
time-seconds =
    { $count ->
        [one] { $count } second
       *[other] { $count } seconds
    }
time-minutes =
    { $count ->
        [one] { $count } minute
       *[other] { $count } minutes
    }
time-hours =
    { $count ->
        [one] { $count } hour
       *[other] { $count } hours
    }
time-days =
    { $count ->
        [one] { $count } day
       *[other] { $count } days
    }
time-years =
    { $count ->
        [one] { $count } year
       *[other] { $count } years
    }

## The notes beside the picture

notes-story = Explanation
notes-legend = Legend
notes-algorithm = The algorithm
offset-slider = Offset
offset-exact = Exact offset
offset-chosen = Offset: { $offset }
offset-automatic = Offset: { $offset }, automatic
offset-use-automatic = Automatic { $offset }
offset-use-paper = The paper's { $offset }
button-back = Back
notches-title = Notches
notches-left = Left, row { $row }
notches-right = Right, row { $row }
button-dismiss = Dismiss

## The buttons of an exercise

button-check = Check
button-hint = Hint
button-hide-hint = Hide hint
button-flip = Flip the path
button-scatter = Fill at random
button-restart = Start again
button-lift = Lift all
button-reveal = Show the answer
button-next = Next question
button-leave = Back to the steps
button-quiz = Test yourself

## The canvas

view-title = View
view-fold = Folded
view-fold-help = Fold away long stretches where nothing happens (F)
view-next = Next uncovered
view-next-help = Go to the next uncovered cell (U)
view-out = Zoom out
view-in = Zoom in
view-fit = Fit
view-fit-help = Show the whole shape (0)
canvas-picture = A shape
edit-set-length = Set
edit-length = Length
# For screen readers.
canvas-stepping = The shape. Arrow keys step. S describes it, and H tells all the keys.
canvas-drawing =
    The shape. Arrow keys move the cursor, and Space picks or uses the tool. S describes it, and H
    tells all the keys.

## The drawing tools

tool-move = Move
use-move = drag to move the view.
tool-brush = Brush
use-brush = drag to add cells, or pick one to remove it.
tool-eraser = Eraser
use-eraser = drag to remove cells.
tool-rectangle = Rectangle
use-rectangle = drag to add a rectangle.
tool-cut = Cut out
use-cut = drag to remove a rectangle.
tool-outline = Outline
use-outline = pick corner after corner, then the first again to close.
tool-edge = Edge
use-edge = drag an edge, or pick one and type its length.
tool-in-use = { $name }: { $use }
tool-help = { $name } ({ $key }): { $use }
edit-tools = Drawing tools
edit-undo = Undo
edit-redo = Redo
edit-clear = Clear
edit-more = More
edit-invert = Invert within the bounds
edit-scale = Scale
edit-go = Go
edit-factor = Factor
edit-not-a-number = { $field } must be a number such as 12 or 10^15, not { $text }

## Keys, and what they do

keys-step = , and .
effect-step = Step back and forward
keys-ends = Home, End, P
effect-ends = First step, last step, play
keys-arrows = Arrows
effect-arrows = On the canvas, move the cursor; elsewhere, step
keys-space = Space
effect-space = Use the tool, or start and end a drag
keys-shift = Shift + arrows
effect-shift = Drag the tool, or move the view
keys-enter = Enter, Escape
effect-enter = Close an outline, cancel
keys-zoom = +, −, 0
effect-zoom = Zoom in, zoom out, fit
keys-fold = F
effect-fold = Fold
keys-tools = B E R, M C O D
effect-tools = Brush, eraser, rectangle, move, cut out, outline, edge
keys-undo = Ctrl + Z, Y
effect-undo = Undo, redo
keys-cursor = I J K L
effect-cursor = Move the cursor up, left, down and right, in any mode
keys-leap = Ctrl + arrows
effect-leap = Jump to where something changes
keys-seek = G, X, U, N
effect-seek = Next upright edge, hole, uncovered cell, mark; with Shift, the one before
keys-read = S, A, V, W
effect-read = Have read out: the shape, this row, this column, this cell
keys-text = T
effect-text = Save the picture as text
keys-check = Ctrl + Enter
effect-check = Check your answer

## Opening a shape

open-title = Open a shape
open-kinds =
    A grid, a list of corners or cells, a polygon file, a wafer map, or an image in two colours.
open-file = Choose a file
open-text = Or type or paste it
open-format = Format
open-labels = Labels
open-columns = Columns
open-columns-sample = x, y, code
open-unsaid = Not said
labels-none = None
labels-top = On top
labels-left = On the left
labels-both = On top and left
open-which = This can be read in several ways. Which one is meant?
open-size = { cells }, { $width } × { $height }
open-filled = { $filled } is a cell
open-symbols = These are cells
open-preview = Preview
open-accept = Use this shape
open-review = Review…
open-blank = blank
# The description comes from the reader, and is in English.
open-read-as = Read as { $description }
open-tick = Tick the ones that are cells.
open-no-cells = It has no cells, so your drawing stays as it is.
format-auto = Automatic
format-grid = Grid
format-corners = List of corners
format-cells = List of cells or dies
format-rings = Rings JSON
format-geojson = GeoJSON
format-wkt = WKT
format-pbm = PBM image
format-png = PNG image
format-rle = Run-length text
format-sinf = SINF wafer map
format-movingai = MovingAI map

## The Export menu

export-blocked =
    If no file was saved, the frame around this figure forbids it, and needs allow-downloads in its
    sandbox attribute.
export-title = Export
export-svg = Picture as SVG
export-png = Picture as PNG
export-tikz = Picture as TikZ
export-text = Picture as text
export-handout = Run as handout
export-gif = Run as GIF
export-beamer = Run as beamer slides
export-stretch = Stretch as GIF
export-chart-svg = Chart as SVG
export-chart-tikz = Chart as TikZ
export-shape = Shape as JSON
export-result = Result as JSON
export-picture-too-large = the picture is too large
export-drawing = Drawing step { $number } of { $count }
# $extent is one of steps, export-some-steps and export-sizes.
export-saved = Saved { $extent } as { $name }.
export-saved-handout = { export-saved } Open it to print or save as PDF.
export-some-steps = { $some } of { steps }
export-sizes = { $sizes } sizes
problem-dominoes = Packing dominoes
problem-squares = Tiling with squares
export-run-title = { $problem }, in { $extent }
export-why-title = { $problem }: why it works, in { $extent }
export-stretch-by = Stretch × { $stretch }
export-corners = Corners: { $corners }

## Worksheets

sheet-ask-name = Your name or student number
sheet-start = Start
sheet-why-name = Your shapes depend on it, so write it the same way each time.
sheet-remember = Remember me on this computer
sheet-figure-waits = This figure appears when you have given your name, at the top.
sheet-student = This is the worksheet of { $name }.
sheet-change-name = Change name
sheet-work-elsewhere = There is no work under this name yet. This browser has some under:
sheet-other-names = Work under other names
sheet-go-on-as = Go on as { $name }
sheet-erase = Erase my work
sheet-erase-question = Erase all the work of { $name } from this browser? That cannot be undone.
sheet-erase-confirm = Erase
sheet-resume = Go on from a hand-in
sheet-resume-label = Paste your hand-in. It fills the questions that are still blank here.
sheet-resume-refused = That is not a whole hand-in of yours for this worksheet.
sheet-loading = The questions are loading…
sheet-lay = Lay as many dominoes as will fit
sheet-progress = { $solved } of { $questions } solved
sheet-unchecked =
    { $answers ->
        [one] { $answers } answer is not checked yet. It counts if it is right.
       *[other] { $answers } answers are not checked yet. They count if they are right.
    }
sheet-cannot-save =
    Your work cannot be saved in this browser. Hand it in before you leave the page.
sheet-in-frame =
    Inside another site, this browser may forget your work. Before you leave, keep a copy from Hand
    in: you can go on from it anywhere.
sheet-damaged = The saved work on question { $question } is damaged, so it starts afresh.
sheet-broken = Question { $question } cannot be shown, and is left out. Tell your teacher.
sheet-repeated = Question { $question } is the same as question { $earlier }.
sheet-course-keeps = Your course system keeps your work and your score.
sheet-course-silent =
    The course system does not answer, so it may not have your work or your score. Use Hand in, and
    send that to your teacher.
sheet-course-full =
    The course system cannot hold this much work. Use Hand in, and send that to your teacher.
sheet-hand-in = Hand in
sheet-hand-in-label = Your hand-in
sheet-hand-in-owner = This is the work of { $name }.
sheet-hand-in-advice =
    Nothing has been sent yet. Paste this text, or upload its file, where your teacher asks for it.
sheet-too-long = There is too much work to hand in. Clear your longest answer.
sheet-copy = Copy
sheet-copied = Copied
sheet-copy-by-hand = Press Ctrl or ⌘ + C
sheet-download = Download
sheet-download-blocked = If no file was saved, the page around this worksheet forbids it. Use Copy.

## Without sight

heard-sentence = { $text }.
heard-span = { $from } to { $to }
heard-place = x { $x }, y { $y }
heard-outside = Outside
heard-inside = Inside
heard-black = Black
heard-white = White
heard-pipe = Long pipe
heard-region = In Z
heard-marked = Marked
heard-picked = Picked
heard-half =
    { $side ->
        [left] { $name } going left
        [right] { $name } going right
        [up] { $name } going up
       *[down] { $name } going down
    }
heard-beside =
    { $side ->
        [left] { $name } on the left
        [right] { $name } on the right
        [up] { $name } above
       *[down] { $name } below
    }
heard-row = Row y { $y }
heard-column = Column x { $x }
heard-run = { $axis } { $span }: { $what }
heard-long-run = { cells }: { $what }
heard-from = From { $axis } { $start }
heard-more = And { $count } more, further on
heard-empty = The shape has no cells
heard-shape = A shape of { cells } and { corners }, at { $place }
heard-holes =
    { $holes ->
        [one] { $holes } hole
       *[other] { $holes } holes
    }
heard-listed = { $name }: { $places }
heard-spread = { $name }: in many places within { $place }
heard-target = { $number } of { $count }. { $cell }
heard-hole = Hole { $number } of { $count }: { $place }.
heard-bare = Bare patch { $number } of { $count }: { $place }.
heard-edge-opens = Edge { $number } of { $count }, at x { $x }. The shape gains { rows }: y { $y }.
heard-edge-closes = Edge { $number } of { $count }, at x { $x }. The shape loses { rows }: y { $y }.
heard-none = None is shown.
heard-no-further = Nothing further that way.
heard-added = Added { cells }. { $place }.
heard-removed = Removed { cells }. { $place }.
heard-gained = Now: { $parts }. { $place }.
heard-gained-outside = Now: { $parts }. { $place }, which is outside the shape.
heard-lost = Gone: { $parts }. { $place }.
heard-changed = Your answer has changed.
heard-unchanged = No change.
heard-dragging = Move, then press Space again.
heard-corner = Corner placed, at the cell's lower left. Enter closes the outline.
heard-edge-picked = Edge picked, of length { $length }. Type another length.
heard-cancelled = Cancelled.
heard-finished = Finished.
heard-undone = Undone.
heard-redone = Redone.
heard-axes = x grows to the right, and y upward.
heard-saved = Saved as { $name }.
text-axes =
    Each line of a grid is one row, from the top, and ends with its y. Its first character is at x
    { $x }. A cell is black if x + y is even.
text-key =
    # is a cell, . is outside and o is uncovered. { $lying } is a lying domino, and ^ over v a
    standing one.
text-part = x marks this: { $name }.
text-too-large =
    a shape of over { $most } cells across is too large to write as text; on the picture, the key G
    reads its edges
