### German. Translated from en.ftl by a language model, and not checked by a native speaker.
### Von einem Sprachmodell übersetzt und von keinem Muttersprachler geprüft.

## Numbers, and counts that other messages use

number-thousands = .
number-point = ,
cells =
    { $cells ->
        [one] { $cells } Zelle
       *[other] { $cells } Zellen
    }
corners =
    { $corners ->
        [one] { $corners } Ecke
       *[other] { $corners } Ecken
    }
dominoes =
    { $dominoes ->
        [one] { $dominoes } Domino
       *[other] { $dominoes } Dominos
    }
squares =
    { $squares ->
        [one] { $squares } Quadrat
       *[other] { $squares } Quadrate
    }
rectangles =
    { $rectangles ->
        [one] { $rectangles } Rechteck
       *[other] { $rectangles } Rechtecke
    }
vertices = { $vertices } Knoten
blocks =
    { $blocks ->
        [one] { $blocks } Block
       *[other] { $blocks } Blöcke
    }
rows =
    { $rows ->
        [one] { $rows } Zeile
       *[other] { $rows } Zeilen
    }
rings =
    { $rings ->
        [one] { $rings } Ring
       *[other] { $rings } Ringe
    }
paths =
    { $paths ->
        [one] { $paths } Pfad
       *[other] { $paths } Pfade
    }
steps =
    { $steps ->
        [one] { $steps } Schritt
       *[other] { $steps } Schritte
    }
pipes =
    { $pipes ->
        [one] { $pipes } langes Rohr
       *[other] { $pipes } lange Rohre
    }
middles =
    { $middles ->
        [one] { $middles } Mittelstück
       *[other] { $middles } Mittelstücke
    }
edges =
    { $edges ->
        [one] { $edges } senkrechte Kante
       *[other] { $edges } senkrechte Kanten
    }
major =
    { $colour ->
        [white] weiß
       *[black] schwarz
    }
minor =
    { $colour ->
        [white] schwarz
       *[black] weiß
    }

## Stages: the word in the timeline, the heading, and what Why? and the quiz ask

stage-shape = Form
title-shape = Die Form
stage-even = Gerader Teil
title-even = Den geraden Teil behalten
stage-channels = Kanäle
title-channels = Die Löcher öffnen
stage-offset = Kern
title-offset = Den Kern beiseitelegen
stage-pipes = Rohre
title-pipes = Die langen Rohre finden
stage-graph = Graph
title-graph = Zu einem Graphen kürzen
stage-matching = Matching
title-matching = Ein Matching finden
stage-packing = Packung
title-packing = Die Packung
stage-proof = Beweis
title-proof = Passen noch mehr?
stage-sweep = Sweep
title-sweep = Sweep von links
stage-tiling = Parkettierung
title-tiling = Das Ergebnis
ask-shape = Warum ist die Fläche egal?
ask-even = Warum auf Quadrate runden?
ask-channels = Warum Kanäle graben?
ask-offset = Warum geht es ohne den Kern?
ask-pipes = Warum laufen Rohre gerade?
ask-graph = Warum ist der Graph klein?
ask-matching = Wie findet man einen Pfad?
ask-proof = Warum passen nicht mehr?
ask-sweep = Warum genügt ein Sweep?
quiz-channels = Wo liegt der nächste Kanal?
quiz-matching = Finde einen augmentierenden Pfad
quiz-proof = Beweise, dass nicht mehr passen
quiz-sweep = Wo bleibt der Sweep stehen?

## The answer

answer-empty = die Form ist leer
answer-perfect = eine lückenlose Parkettierung
answer-proved = das Maximum, bewiesen · { cells } frei
answer-short = dieser Abstand ist zu klein und kostet { dominoes }
answer-tiled = lückenlos parkettiert mit { $side } × { $side }
answer-no-tiling = Keine Parkettierung
answer-misaligned = bei x = { $x } zerschneidet eine Kante ein Quadrat
answer-wrong-height = bei x = { $x } ist eine Höhe kein Vielfaches von { $side }
offset-enough = Abstand { $offset } erreicht das Maximum. G* hat { vertices }.
offset-too-small = Abstand { $offset } kostet { dominoes }. G* hat { vertices }.
obstacle-corners =
    Diese Form hat { corners } und ist damit zu verwickelt für die Phasen des Artikels. Der schnelle
    Löser hat sie gepackt.
obstacle-graph =
    Diese Form ist zu verwickelt für die letzten Phasen des Artikels, denn ihr Graph G* ist zu groß.
    Der schnelle Löser hat sie gepackt.
obstacle-offset =
    Bei diesem Abstand ist der Graph G* zu groß, daher hat der schnelle Löser die Form gepackt.
    Versuche einen kleineren Abstand, etwa 4.

## Dominoes, step by step

watch-empty = Die Form hat keine Zellen, also gibt es nichts zu bedecken.
watch-shape =
    Wie viele Dominos passen in diese Form P? Sie hat { cells } und { corners }. Der Plan: alles
    Leichte beiseitelegen und nur im Rest suchen.
watch-even-all =
    Lege ein Gitter aus 2×2-Quadraten auf die geraden Koordinaten. P besteht schon aus ganzen
    Quadraten, also ist der <gerade Teil|even part> P₁ ganz P.
watch-even-none =
    Lege ein Gitter aus 2×2-Quadraten auf die geraden Koordinaten. Keines passt in P, also ist P₁
    leer, und jede Zelle bleibt der Suche.
watch-even =
    Die ganzen 2×2-Quadrate des geraden Gitters bilden <P₁>: { cells }, leicht zu parkettieren. Der
    <Rand|rim> aus { $rim ->
        [one] { $rim } Zelle
       *[other] { $rim } Zellen
    } kommt später dran.
watch-no-channel =
    Jedes Loch muss nach außen offen sein. P₁ umschließt keines, denn der <Rand|rim> gilt als offen.
    Also braucht es keinen Kanal, und P₂ ist P₁.
watch-channel =
    <Kanal|channel> { $number } von { $all } ist der kürzeste Weg von außen zu einem Loch:
    { squares }. Dieses Loch gilt nun als außen.
watch-last-channel =
    <Kanal|channel> { $number } von { $all } ist der kürzeste Weg von außen zu einem Loch:
    { squares }. Der Rest von P₁ heißt P₂ und hat keine Löcher.
watch-core-empty =
    Schrumpft P₂ um den Abstand { $used }, bleibt nichts übrig. Der Kern Q ist also leer, und die
    Suche bekommt jede Zelle.
watch-core-safe =
    Schrumpft P₂ um den Abstand { $used }, bleibt der <Kern|core> <Q>: { cells }, ohne Suche
    parkettiert. Laut Artikel kostet dieser Abstand nie ein Domino.
watch-core-enough =
    Schrumpft P₂ um den Abstand { $used }, bleibt der <Kern|core> <Q>: { cells }, ohne Suche
    parkettiert. Das kostet hier nichts. Der Abstand { $proved } des Artikels ist immer sicher.
watch-core-too-large =
    Schrumpft P₂ um den Abstand { $used }, bleibt der <Kern|core> <Q>: { cells }, ohne Suche
    parkettiert. Das kostet hier Dominos. Der Abstand { $proved } des Artikels ist immer sicher.
watch-no-pipe =
    Ein Rohr ist ein Gang in P − <Q>. Es heißt lang, wenn es mindestens 3-mal so lang wie breit ist.
    Hier gibt es keines.
watch-pipes =
    Ohne <Q> ist die Form dünn. Sie hat <{ pipes }|long pipe>, mindestens 3-mal so lang wie breit.
    Ein <Rohr|pipe> behält beide Enden. Herausschneiden kann man also <{ middles }|middle>.
watch-pipes-short =
    Ohne <Q> ist die Form dünn. Sie hat <{ pipes }|long pipe>, mindestens 3-mal so lang wie breit.
    Ein <Rohr|pipe> behält beide Enden, und hier bleibt dazwischen nichts übrig.
watch-graph-whole =
    Kein Rohr hat ein Mittelstück, also ist jede Zelle außerhalb von <Q> ein <Knoten|vertex>. Bei
    Abstand { $offset } hat dieser Graph G* { vertices }, die Form { cells }.
watch-graph =
    Jede Zeile eines Mittelstücks wird zu einer <langen Kante|long edge>. Die übrigen Zellen
    außerhalb von <Q> sind <Knoten|vertex>. Bei Abstand { $offset } hat dieser Graph G*
    { vertices }, die Form { cells }.
watch-matching-done =
    Ein Domino ist ein Paar von Knoten. G* wird in <{ rectangles }|rectangle> zerlegt, jedes für
    sich gepackt. Das lässt { cells } <frei|uncovered>, und kein Pfad kann es verbessern.
watch-matching =
    Ein Domino ist ein Paar von Knoten. Zuerst wird G* in <{ rectangles }|rectangle> zerlegt, jedes
    für sich gepackt. Bei ungerader Fläche bleibt eine Zelle übrig. Das lässt { cells }
    <frei|uncovered>.
watch-last-flip =
    Kehre ihn um, und beide Enden sind bedeckt. Das lässt { cells } <frei|uncovered>. Es gibt keinen
    <Pfad|path> mehr, also ist kein Matching von G* größer.
watch-flip =
    Kehre ihn um. Was bedeckt war, bleibt es, und beide Enden kommen hinzu. Das lässt { cells }
    <frei|uncovered>.
watch-long-path =
    Der <augmentierende Pfad|path> { $number } von { $all } verbindet zwei <freie|uncovered> Zellen.
    Er nimmt eine <lange Kante|long edge> in einem Schritt. Ihr Umkehren verschiebt eine ganze Zeile
    des Rohrs.
watch-path =
    Der <augmentierende Pfad|path> { $number } von { $all } verbindet zwei <freie|uncovered> Zellen.
    Er läuft abwechselnd zwischen Dominos und an ihnen entlang.
watch-short-path =
    Der <augmentierende Pfad|path> { $number } von { $all } ist ein einziger Schritt. Zwei
    <freie|uncovered> Zellen liegen nebeneinander, dort passt also ein Domino.
watch-packing-full =
    Jede Zelle ist bedeckt, durch { dominoes }. Für den Aufwand zählen nur die { corners } der Form,
    nicht ihre Fläche.
watch-packing =
    Es ist Platz für { dominoes }. Das lässt { cells } <frei|uncovered>. Für den Aufwand zählen nur
    die { corners } der Form, nicht ihre Fläche.
watch-packing-offset =
    Bei diesem Abstand hat die Packung { dominoes }, nicht einzeln gespeichert, sondern als
    { blocks }. Im gestrichelten <Kern|core> <Q> wurden sie ohne Suche gelegt.
proof-none =
    Diese Packung liegt { dominoes } unter dem Maximum, hat also keinen Beweis. Ein Pfad muss durch
    Q, wo nicht gesucht wurde. Erhöhe den Abstand.
proof-full = Jede Zelle ist bedeckt, also kann keine Packung mehr enthalten.
proof-whole-shape =
    Jedes Domino bedeckt beide <Farben|colour>, doch die umrandete Form <Z> hat { $many }-mal
    { major } und { $few }-mal { minor }. Der Überschuss bleibt <frei|uncovered>: Jede Packung hat
    höchstens { dominoes }.
proof-region =
    Die { major }en Zellen von <Z> finden nur in Z Partner. Z hat { $many }-mal { major } und
    { $few }-mal { minor }. Jede Packung lässt also { $spare } frei und hat höchstens { dominoes }.
label-region = Z: { $black } schwarz, { $white } weiß

## Squares, step by step

sweep-start =
    Parkettieren { $side }×{ $side }-Quadrate diese Form? Sie hat { cells }. Eine Linie wandert von
    links und legt die erzwungenen Quadrate. Halt macht sie nur für { edges }.
sweep-tiled =
    Der Sweep traf auf kein Hindernis. Also gibt es genau eine Parkettierung: { squares }.
    Gespeichert wird sie als { blocks }, nie Stück für Stück.
sweep-new =
    Bei x = { $x } gewinnt die Form { rows }, mit Quadraten ab x mod { $side } = { $phase }. Kein
    Nachbar ist mit ihnen im Takt, also beginnt ein neues <Intervall|interval>.
sweep-merge =
    Bei x = { $x } gewinnt die Form { rows }, mit Quadraten ab x mod { $side } = { $phase }. Die
    Quadrate daneben sind im Takt, also verschmelzen zwei <Intervalle|interval>.
sweep-merge-three =
    Bei x = { $x } gewinnt die Form { rows }, mit Quadraten ab x mod { $side } = { $phase }. Die
    Quadrate darüber und darunter sind im Takt, also verschmelzen drei <Intervalle|interval>.
sweep-finish =
    Bei x = { $x } verliert die Form { rows }. Die Quadrate dort schließen bündig mit der
    <Kante|edge> ab, und das <Intervall|interval> endet.
sweep-shrink =
    Bei x = { $x } verliert die Form { rows }. Die Quadrate dort schließen bündig mit der
    <Kante|edge> ab, und das <Intervall|interval> schrumpft.
sweep-split =
    Bei x = { $x } verliert die Form { rows }. Die Quadrate dort schließen bündig mit der
    <Kante|edge> ab, und das <Intervall|interval> teilt sich.
sweep-misaligned =
    Bei x = { $x }, von y = { $low } bis { $high }, endet die Form mitten in Quadraten. Jedes
    Quadrat bisher war erzwungen, also gibt es keine Parkettierung.
sweep-wrong-height =
    Bei x = { $x }, von y = { $low } bis { $high }, füllen Quadrate der Seite { $side } die Höhe
    { $height } nicht. Jedes Quadrat bisher war erzwungen, also gibt es keine Parkettierung.

## Pseudocode

code-each-edge = für jede senkrechte Kante, von links:
code-if-end = wenn die Form dort endet:
code-fail-cut = Abbruch, falls sie Quadrate teilt
code-remove = nimm sie aus ihrem Intervall
code-else-add = sonst füge ein Intervall hinzu,
code-merged = vereint mit Nachbarn im Takt
code-fail-length = Abbruch, falls eine Länge nicht passt
code-tiled = die Quadrate parkettieren die Form
code-even = P₁ ← die geraden 2×2-Quadrate in P
code-channels = P₂ ← P₁, mit Kanal zu jedem Loch
code-core = Q ← P₂, um den Abstand geschrumpft
code-pipes = finde die langen Rohre in P − Q
code-graph = G* ← P − Q, mit gekürzten Rohren
code-pack = packe jedes Rechteck von G*
code-flip = solange es einen Pfad gibt: umkehren
code-fill = fülle die Rohre und Q
code-proof = Z ← was Lücken einer Farbe erreichen

## Explanations

why-on-this-shape = an dieser Form
why-on-an-example = an einem eingebauten Beispiel
why-unclear =
    An dieser Form sieht man es nicht deutlich. Die nächsten Schritte nehmen daher ein eingebautes
    Beispiel.
why-too-large =
    Diese Form ist zu groß, um ihr Zelle für Zelle zu folgen. Die nächsten Schritte nehmen daher ein
    eingebautes Beispiel.
ask-edge = Was bewirkt eine Kante?
ask-failure = Wann scheitert der Sweep?
ask-running-out = Und wenn die Ringe ausgehen?
ask-rings = Wie viele Ringe genügen?
ask-middle = Wie viel kann wegfallen?
ask-row = Warum eine Kante pro Zeile?
ask-patches = Wo liegen die Knoten?
ask-cube = Warum n³?
ask-bundles = Warum die kürzesten Kanäle?

## Why does area not matter?

why-size-graph =
    Das Verfahren durchsucht nur die Punkte, die <Knoten|vertex> eines Graphen G*. Bei Abstand
    { $offset } hat er { vertices }, bei einer Fläche von { $area }.
why-size-stretched =
    Strecke die Form auf die Fläche { $area }. Der <Kern|core> liegt beiseite, und jede gerade Zeile
    ist eine <lange Kante|long edge>. Abstand { $offset } lässt <{ vertices }|vertex>, alle nahe den
    Ecken.
why-size-huge =
    Nun ist die Fläche { $area }, und Bänder stehen für lange Strecken. Nur <Kern|core> und <lange
    Kanten|long edge> sind gewachsen, also hat G* bei Abstand { $offset } weiterhin
    <{ vertices }|vertex>.
table-cells = Zellen
table-vertices = Knoten

## Why round to whole squares?

why-even-ragged =
    Schrumpfe die Form zu einem <Kern|core> <Q> und packe ihn für sich. Ungerundet hat er { cells }
    und lässt sich nicht parkettieren: Er lässt { $stranded } <frei|uncovered>.
why-even-blocked =
    Dieser <Pfad|path> brächte ein Domino mehr, doch er führt nach <Q>, wo nicht gesucht wird. Das
    Verfahren schafft nur { dominoes } statt { $best }.
why-even-round =
    Jetzt runde zuerst. Behalte nur ganze 2×2-Quadrate und überlasse den zackigen <Rand|rim> der
    Suche.
why-even-peel =
    Schrumpfe das so weit wie zuvor. Jede Seite rückt gleich weit nach innen, jede Länge bleibt
    gerade. Der Kern besteht aus <ganzen Quadraten|whole squares>, und zwei Dominos füllen jedes.
why-even-already =
    Diese Form besteht schon aus ganzen Quadraten, also ändert Runden nichts. Die nächste, ein
    eingebautes Beispiel, verliert ohne Runden ein Domino.
why-even-thin =
    Diese Form verliert ohne Runden nichts, denn bei diesem Abstand ist sie zu dünn für einen Kern.
    Die nächste, ein eingebautes Beispiel, verliert etwas.
why-even-lucky =
    Diese Form verliert ohne Runden nichts, zum Glück: Kein Domino muss über die Grenze ihres
    ungerundeten Kerns. Die nächste, ein eingebautes Beispiel, verliert etwas.

## Why carve channels?

why-channel-wall =
    Schrumpfe die Form ohne Kanal zu einem <Kern|core> <Q>. Q umschließt ein Loch wie eine Mauer,
    und die Suche muss jede Seite für sich behandeln.
why-channel-blocked =
    Dieser <Pfad|path> brächte ein Domino mehr, doch er muss durch die Mauer. Also schafft das
    Verfahren nur { dominoes } statt { $best }.
why-channel-gap =
    <Q> hält Abstand vom <Kanal|channel>, also hat die Mauer nun eine Lücke. Die Zellen des Kanals
    gehören weiter zur Form: Der <Pfad|path> kommt durch, und das Verfahren findet alle { $best }.
why-channel-lucky =
    Diese Form verliert ohne Kanäle nichts, zum Glück: Q schlösse ein Loch ein, doch kein Pfad muss
    hinaus. Die nächste, ein eingebautes Beispiel, verliert etwas.
why-channel-no-hole =
    Diese Form verliert ohne Kanäle nichts, denn Q schlösse kein Loch ein. Die nächste, ein
    eingebautes Beispiel, verliert etwas.

## Why can paths avoid the core?

why-ring-layers =
    Jede abgeschälte Schicht ist ein geschlossener <Ring>, und Dominos füllen ihn der Reihe nach.
    <Frei|uncovered> bleiben also nur Zellen außerhalb der Ringe.
why-ring-crossing =
    Dieser <augmentierende Pfad|path> brächte ein Domino mehr. Doch er führt durch <Q>, das wir in
    Ruhe lassen wollen.
why-ring-arrows =
    Ein Pfad, der auf Schwarz beginnt, betritt jedes Domino am weißen Ende, wie die <Pfeile|arrow>
    zeigen. Im <Ring> wechseln die Farben ab, also zeigen alle seine Pfeile in dieselbe Richtung.
why-ring-detour =
    Folge also den <Pfeilen|arrow>, von der ersten bis zur letzten Begegnung des <Pfads|path> mit
    dem <Ring>. Er <mündet|join> auf Weiß ein und geht auf Schwarz ab, alterniert also weiterhin.
why-ring-flip =
    Kehre ihn um. Ein Domino ist gewonnen, und in <Q> hat sich nichts bewegt. Dieser <Ring> ist
    verbraucht, der nächste <Pfad|path> nimmt den nächsten: ein Ring je Pfad.
why-ring-thin =
    Diese Form ist bei diesem Abstand zu dünn für einen Kern, also muss kein Pfad ausweichen. Bei
    der nächsten, einem eingebauten Beispiel, ist ein Kern im Weg.
why-ring-unneeded =
    In dieser Form betritt kein kürzester Pfad <Q>, also geht ohne Q nichts verloren. Bei der
    nächsten, einem eingebauten Beispiel, ist der Kern im Weg.
why-ring-too-few =
    Es gibt <{ rings }|ring>, und das lässt nur <{ paths }|path> um <Q> herum. Das reicht nicht für
    alle <freien|uncovered> Zellen.
why-ring-stuck =
    Die Ringe sind verbraucht, und alle <Pfeile|arrow> führen nun in den getönten Teil. Die nächste
    <Suche|search> kommt nur durch <Q> hinaus. Dieser Abstand kostet ein Domino.
why-ring-raised =
    Erhöhe den Abstand auf { $offset }. <Q> gibt einen weiteren <Ring> ab, und auf ihm läuft der
    <Pfad|path> außen herum.
why-ring-to-spare =
    Diese Form verliert mit einem Ring weniger nichts, weil so wenige Pfade um <Q> herum müssen. Die
    nächste, ein eingebautes Beispiel, verliert etwas.
why-ring-count =
    Wie viele Zellen können außerhalb der Ringe <frei|uncovered> bleiben? Packe jedes Quadrat des
    geraden Gitters für sich. An einer geraden Wand bleibt nichts übrig, an einer <Ecke|corner>
    höchstens eine Zelle.
why-ring-growth =
    Mehr Ecken lassen mehr Zellen <frei|uncovered>. Je zwei Zellen brauchen einen <Pfad|path>, jeder
    Pfad einen <Ring>. Der Abstand wächst also mit den Ecken, aber nie mit der Fläche.

## Why can a pipe run straight?

why-pipe-jumbled =
    Hier ist ein Rohr, irgendwie gepackt. Ragt ein Domino aus einem Ende, entsteht eine
    <Kerbe|notch>. Solange die Kerben bleiben, dürfen wir das Innere beliebig neu packen.
why-pipe-slide =
    Eine <Kerbe|notch> bringt ihre Zeile aus dem Takt, entlang der <Linie|line>. Zwei stehende
    Dominos schieben diese Linie zwei Zeilen tiefer. Das braucht zwei Spalten, und danach läuft jede
    Zeile gerade.
why-pipe-settled =
    Eine schwarze und eine weiße <Kerbe|notch> heben sich auf. Jeder Zug braucht zwei Spalten, jedes
    Ende also höchstens eine Breite. Hier landen beide in denselben Zeilen. Wähle Zellen an den
    Enden.
why-pipe-mismatch =
    Diese Enden landen in verschiedenen Zeilen, und das lässt { cells } <frei|uncovered>. Doch die
    <Kerben|notch> sind { $black }-mal schwarz und { $white }-mal weiß, also ist keine Packung
    besser.
why-pipe-cut =
    Jedes Ende behält eine Breite und 2 Spalten. Das gerade <Mittelstück|middle>, stets von gerader
    Länge, fällt weg. 3 Breiten sind nur eine runde Zahl über 2: Manch langes Rohr hat kein
    Mittelstück.
label-end = Ende
label-middle = Mitte

## Why is the graph small?

why-row =
    Eine Zeile des Mittelstücks läuft nur auf zwei Arten gerade: Sie lässt beide Endzellen frei oder
    bedeckt beide. Eine <lange Kante|long edge>, ungenutzt oder im Matching, tut genau dasselbe.
label-row = die Zeile
label-row-slid = die Zeile, um eine Zelle verschoben
label-edge-unused = ihre lange Kante, ungenutzt
label-edge-matched = ihre lange Kante, im Matching
why-patch =
    Fern jeder <Ecke|corner> und Kanalmündung gibt es nur <Kern|core> oder gerades Rohr, und beides
    fehlt in G*. Jeder <Knoten|vertex> liegt also in einem <Feld|patch> um eine solche Stelle.
why-patch-doubled =
    Verdopple den Abstand. Die Rohre werden doppelt so breit, ihre Enden also etwa doppelt so lang.
    Jedes <Feld|patch> ist fast doppelt so breit und fast doppelt so hoch.
why-patch-stack =
    Staple die <Felder|patch> einer Form, eines für jede der n <Ecken|corner>. Mit n verdoppelt sich
    der Abstand des Artikels: doppelt so viele Felder, doppelt so breit und hoch. G* wächst wie ein
    Würfel.
table-patch = Knoten je Feld
table-papers-offset = Abstand (Artikel)
table-all = Insgesamt
why-bundle =
    Angenommen, jedes Loch hätte seinen eigenen <Kanal|channel> zur Wand. Nebeneinander bilden sie
    ein breites Rohr, das lange Enden behält. Bei Abstand { $offset } hat G* <{ vertices }|vertex>.
why-bundle-shortest =
    Kürzeste <Kanäle|channel> drängen sich nie so, denn der Weg zum Nachbarn ist kürzer. Das Rohr
    bleibt schmal, seine Enden klein. Bei Abstand { $offset } hat G* nur <{ vertices }|vertex>.

## How is a path found?

why-search-start =
    Die <Suche|search> beginnt an einer <freien|uncovered> Zelle. Ihre erste <Welle|wave> geht zu
    jedem Nachbarn und dann am Domino dort entlang zu dessen anderem Ende.
why-search-spread =
    <Welle|wave> um Welle tut dasselbe, von allen neuen Enden zugleich. Keine Zelle wird zweimal
    besucht. Ein Zweig, der nichts Neues findet, ist eine <Sackgasse|dead end>.
why-search-found =
    <Welle|wave> { $wave } erreicht eine weitere <freie|uncovered> Zelle. Jede Zelle merkt sich,
    woher die <Suche|search> kam. Der Rückweg ergibt den <augmentierenden Pfad|path>.
why-search-flip =
    Kehre den <Pfad|path> um: Jedes Domino darauf rückt eine Zelle weiter, und eines mehr hat Platz.
    Suche dann erneut, bis keine Suche mehr etwas findet.
why-search-nothing =
    In dieser Form verbessert kein Pfad die erste Packung, also gibt es keinen zu finden. Die
    nächste, ein eingebautes Beispiel, hat einen.

## Why can no more fit?

why-proof-start =
    Könnte eine andere Packung mehr enthalten? <Suche|search> von jeder <freien|uncovered>
    { major }en Zelle aus. Eine <Welle|wave> geht zu einem { minor }en Nachbarn und an dessen Domino
    entlang zu einer { major }en Zelle.
why-proof-spread =
    Die <Suche|search> breitet sich aus, <Welle|wave> um Welle. Eine <freie|uncovered> { minor }e
    Zelle ergäbe einen Pfad, doch sie hat keine getroffen.
why-proof-stuck =
    Jetzt steckt die <Suche|search> fest: Jeder Zweig ist eine <Sackgasse|dead end>. Alles, was sie
    erreicht hat, heißt <Z>.
why-proof-exits =
    Die Suche nahm jeden Nachbarn jeder { major }en Zelle, also beginnt kein <Ausgang|exit> auf
    einer solchen. In jeder Packung braucht eine { major }e Zelle von <Z> eine { minor }e aus Z.
why-proof-count =
    <Z> besteht aus ganzen Dominos und den Startzellen: { $many }-mal { major }, { $few }-mal
    { minor }. Jede Packung lässt also mindestens { $spare } davon <frei|uncovered>. Diese lässt
    nicht mehr frei, also ist keine größer.
why-proof-full =
    Diese Form ist ganz bedeckt, und das ist Beweis genug. Bei der nächsten, einem eingebauten
    Beispiel, geht das nicht.

## Why does one sweep settle it?

why-forced-first =
    Ein Quadrat muss die markierte <Eckzelle|corner> bedecken. Begänne es weiter links oder weiter
    unten, würde es <herausragen|stick out>. Also kommt nur eines infrage: Es ist
    <erzwungen|forced>.
why-forced-tiling =
    Der Rest hat immer so eine Ecke, also ist auch das nächste Quadrat <erzwungen|forced>, und so
    fort. Ohne jede Wahl ist dies die einzige Parkettierung: { squares }.
why-forced-misfit =
    Der Rest hat immer so eine Ecke, also ist jedes Quadrat <erzwungen|forced>. Es ist Platz für
    { squares }, das nächste würde <herausragen|stick out>. Also gibt es keine Parkettierung.
why-interval-new =
    Diese eingebaute Form hat jede Art von <Kante|edge>. Die <Sweep-Linie|sweep line> merkt sich
    nur, wo die Quadrate einer Zeile beginnen. Die Zeilen ab hier sind gegen ihre Nachbarn versetzt:
    ein neues <Intervall|interval>.
why-interval-join =
    Die Zeilen ab dieser <Kante|edge> sind mit ihren Nachbarn im Takt. Von hier an bilden sie eine
    Spalte von Quadraten, also schließen sie sich deren <Intervall|interval> an.
why-interval-shrink =
    An dieser <Kante|edge> enden Zeilen, bündig mit ihren Quadraten, also schrumpft ihr
    <Intervall|interval>. Zwischen Kanten ändert sich nichts, daher springt die Linie von einer zur
    nächsten, egal wie weit.
why-fail-cut =
    Diese Kante ist nicht bündig: Ihre Zeilen enden mitten in einem Quadrat. Dieses war
    <erzwungen|forced>, also gibt es keine Parkettierung.
why-fail-height =
    Diese Kante hinterlässt ein <Intervall|interval> ungerader Höhe. Stapelt man darin Quadrate von
    unten, muss das letzte <herausragen|stick out>. Also gibt es keine Parkettierung.
label-before = vorher
label-after = nachher

## The legend

legend-shape = Die Form P
legend-chessboard = Schwarze und weiße Zellen
legend-rim = Rand, außerhalb von P₁
legend-even = Ganzes Quadrat von P₁
legend-channel = Kanal
legend-new-channel = Neuester Kanal
legend-core = Kern Q
legend-core-border = Grenze von Q
legend-pipe = Langes Rohr, Breite × Länge
legend-middle = Mittelstück, fällt weg
legend-vertex = Knoten von G*
legend-long-edge = Lange Kante
legend-matched-long-edge = Lange Kante im Matching
legend-rectangle = Rechteck, für sich gepackt
legend-domino = Domino
legend-lying = Liegendes Domino
legend-standing = Stehendes Domino
legend-uncovered = Freie Zelle
legend-path-along = Pfad auf einem Domino
legend-path-between = Pfad zwischen Dominos
legend-region = Grenze des Gebiets Z
legend-crossing = Quadrat über der Linie
legend-interval = Intervall
legend-sweep-line = Sweep-Linie
legend-edge = Diese Kante
legend-fault = Hier scheitert es
legend-answer = Die gegebene Antwort
legend-hint = Tipp
legend-mistake = Der Fehler
legend-phase = Quadrat bei x mod { $side } = { $phase }
legend-phases = Quadrat, gefärbt nach x mod { $side }
legend-ring = Ungenutzter Ring, liegend oder stehend
legend-whole-square = Ganzes 2×2-Quadrat
legend-laid = Gelegtes Quadrat
legend-shortcut = Der Weg durch Q
legend-detour = Pfad um Q herum
legend-colour = Farbe einer Zelle
legend-join = Mündung, mit Zellfarbe
legend-arrow = Richtung auf einem Domino
legend-reached = Von der Suche erreicht
legend-wave = Neueste Welle
legend-dead-end = Sackgasse
legend-exit = Ausgang aus Z
legend-notch = Kerbe, mit Zellfarbe
legend-track = Weg einer Kerbe
legend-slot = Platz für eine Kerbe
legend-patch = Feld um eine Ecke
legend-corner = Ecke
legend-forced = Erzwungenes Quadrat
legend-misfit = Quadrat, das nicht passt
label-folded-columns = { $length } Spalten gefaltet
label-folded-rows = { $length } Zeilen gefaltet

## Try it yourself

try-title = Probieren
try-laid = { $laid } gelegt
try-laid-of = { $laid } von { $most } gelegt
try-maximum = du hast das Maximum erreicht
try-own = deine eigene Packung
try-start =
    Lege so viele Dominos wie möglich. Wähle dazu eine Zelle und dann ihren Nachbarn. Wähle ein
    Domino, um es wegzunehmen.
try-more =
    Es ist noch Platz für { $missing }. Wähle eine Zelle und dann ihren Nachbarn, um ein Domino zu
    legen. Wähle ein Domino, um es wegzunehmen.
try-neighbours = Diese beiden <freien|uncovered> Zellen sind Nachbarn: Auf sie passt ein Domino.
try-path =
    Dieser <Pfad|path> verbindet zwei <freie|uncovered> Zellen. Schiebe { dominoes } darauf um eine
    Zelle weiter, und eines mehr hat Platz. Das heißt, den Pfad umzukehren.
try-none-fits = In diese Form passt kein Domino.
try-too-large = zufällig füllen lässt sich nur eine Form mit höchstens { $most } Zellen
try-too-many = ein Versuch darf höchstens { $most } Dominos haben
exercise-zoom-in = vergrößere, bis einzelne Zellen zu sehen sind, und wähle dann eine
exercise-misfit = der Versuch passt nicht zu dieser Form und wurde weggelassen

## Questions

question-turn = Du bist dran
question-correct = Richtig
question-not-yet = Noch nicht
question-answer = Die Lösung
question-blank = noch nichts markiert
question-again = markiere selbst eine, um es neu zu versuchen
question-none = Hier keine Frage
question-too-long = eine Antwort darf höchstens { $most } Ecken haben
question-denied = du sagst „{ $denial }“
question-empty = Die Form hat keine Zellen, also gibt es nichts zu fragen.
question-only-sweep = Diese Phase hat keine Frage. Der Sweep hat eine.
question-intricate =
    Diese Form ist zu verwickelt, um diese Phase zu zeigen. Der Beweis hat zu jeder Form eine Frage.
question-elsewhere =
    Diese Phase hat keine Frage. Die Kanäle, das Matching und der Beweis haben je eine.

## Where does the next channel go?

channel-first =
    Markiere eine kürzeste Kette ganzer Quadrate, Seite an Seite, von außen zu einem Loch, das sie
    einschließen. Wähle ihr erstes Quadrat, dann ihr letztes.
channel-next =
    Markiere eine kürzeste Kette ganzer Quadrate von außen zu einem Loch. Frühere <Kanäle|channel>
    und ihre Löcher gelten als außen. Wähle das erste Quadrat, dann das letzte.
channel-denial = Es gibt kein Loch
channel-tally = dein Kanal braucht { squares }
channel-hint-none =
    Ist wirklich eine Lücke eingeschlossen? Der schraffierte <Rand|rim> ist keine Mauer, nur ganze
    Quadrate sind eine.
channel-hint = Kein Loch liegt näher am Äußeren als das umrandete. Es braucht { squares }.
channel-right-none = Die ganzen Quadrate schließen nichts ein, also braucht es keinen Kanal.
channel-overlooked =
    Es gibt ein Loch: Suche eine Lücke, die ganze Quadrate von allen Seiten einschließen.
channel-blank = Ein Kanal wird aus den ganzen Quadraten geschnitten, und du hast keines markiert.
channel-no-hole = Dein Kanal erreicht kein Loch. Die Lücken hier sind alle nach außen offen.
channel-misses-hole = Dein Kanal grenzt mit keiner Seite an ein Loch. Die Löcher sind umrandet.
channel-misses-outside =
    Dein Kanal grenzt mit keiner Seite ans Äußere, also bleibt sein Loch eingeschlossen.
channel-not-shortest =
    Dein Kanal öffnet ein Loch, braucht aber { squares }. Es gibt einen kürzeren Weg, zu diesem Loch
    oder zu einem anderen.
channel-right = Dieser Kanal braucht { squares }, und mit weniger lässt sich kein Loch öffnen.
channel-right-other =
    Dieser Kanal braucht { squares }, und mit weniger lässt sich kein Loch öffnen. Das Verfahren
    gräbt einen anderen, ebenso kurzen, und macht mit ihm weiter.

## Find an augmenting path

path-start =
    Gehe von einer <freien|uncovered> Zelle auf ein Domino, an ihm entlang, und so fort bis zu einer
    zweiten freien Zelle. Wähle die Zellen der Reihe nach. Eine frühere führt zurück.
path-denial = Es gibt keinen
path-tally = dein Pfad hat { cells }
path-hint-none =
    Probiere jede <freie|uncovered> Zelle und folge jedem Weg, der von ihr ausgeht. Führt einer zu
    einer zweiten?
path-hint =
    Ein Pfad verbindet die beiden umrandeten freien Zellen. In einem Domino hast du keine Wahl, nur beim
    Verlassen.
path-bad-start = Der Pfad muss auf einer <freien|uncovered> Zelle beginnen, und diese ist keine.
path-twice = Der Pfad kommt hier zweimal vorbei, doch ein Domino kann nur einmal rücken.
path-unfinished =
    So weit, so gut. Doch der Pfad muss von hier zu einer anderen <freien|uncovered> Zelle
    weitergehen.
path-overshoots = Der Pfad trifft hier auf eine <freie|uncovered> Zelle, also muss er hier enden.
path-not-alternating =
    Dieser Schritt alterniert nicht. Betritt ein Pfad ein Domino, muss er erst zu dessen anderer
    Hälfte, bevor er es verlässt.
path-outside = Dieser Schritt verlässt die Form.
path-overlooked = Es gibt einen. Probiere jede <freie|uncovered> Zelle der Reihe nach.
path-right-none = Einen solchen Pfad gibt es nicht, also enthält keine Packung mehr als diese.
path-right =
    Dieser Pfad alterniert durchgehend. Schiebe { dominoes } darauf um eine Zelle weiter, und eines
    mehr hat Platz.

## Prove that no more fit

region-start =
    Markiere ein Gebiet <Z>, das alle Nachbarn seiner schwarzen Zellen enthält, mit möglichst großem
    Überschuss an Schwarz. Oder tausche die <Farben|colour>. Wähle Zellen oder ziehe Rechtecke, auch
    zum Löschen.
region-needless = Diese Packung bedeckt jede Zelle, also ist nichts zu beweisen.
region-denial = Alles lässt sich bedecken
region-tally-even = dein Z hat gleich viel Schwarz wie Weiß
region-tally-black = dein Z hat { $more } mehr in Schwarz als in Weiß
region-tally-white = dein Z hat { $more } mehr in Weiß als in Schwarz
region-hint =
    Beginne mit den <freien|uncovered> Zellen einer <Farbe|colour> in einer besten Packung. Nimm
    ihre Nachbarn dazu, die andere Hälfte jedes getroffenen Dominos, deren Nachbarn und so fort, bis
    nichts mehr hinzukommt.
region-missed = Das ist es nicht. Suche einen Teil, in dem eine <Farbe|colour> knapp wird.
region-leak =
    Diese { major }e Zelle von <Z> hat einen Nachbarn außerhalb. Ein Domino könnte beide bedecken,
    also setzen die { minor }en Zellen von Z keine Schranke.
region-lacks-cell =
    Dein <Z> gibt eine richtige Schranke, doch ein anderes Gebiet eine kleinere. Eine beste Packung
    lässt diese { major }e Zelle <frei|uncovered>, aber sie liegt nicht in Z.
region-extra-cell =
    Dein <Z> gibt eine richtige Schranke, doch ein anderes Gebiet eine kleinere. Eine beste Packung
    lässt diese { minor }e Zelle <frei|uncovered>, also schwächt sie Z nur.
region-cuts-domino =
    Dein <Z> gibt eine richtige Schranke, doch ein anderes Gebiet eine kleinere. Eine beste Packung
    hat hier ein Domino, das Z eine { minor }e Zelle bringt, aber keine { major }e.
region-right-none = Jede Zelle ist bedeckt, durch { dominoes }.
region-right =
    Die { major }en Zellen von <Z> finden nur unter den { minor }en Partner und sind um { $spare }
    in der Überzahl. Also hat keine Packung mehr als { dominoes }.

## Where will the sweep stop?

stop-start =
    Eine Linie wandert von links und legt Quadrate der Seite { $side }. Sie stoppt, wo eine Kante
    ein Quadrat zerschneidet oder eine Höhe kein Vielfaches von { $side } ist. Wähle diese Kante.
stop-denial = Sie stoppt nie
stop-tally = du sagst: bei x = { $x }
stop-hint-first = Beginne ganz links. Ist dort jede Höhe ein Vielfaches von { $side }?
stop-hint =
    Bis x = { $x } geht alles gut. Schließen die Quadrate an jeder späteren <Kante|edge> bündig ab,
    und bleibt die Höhe jedes Balkens ein Vielfaches von { $side }?
stop-too-early =
    Der Sweep kommt an x = { $x } vorbei. Keine <Kante|edge> dort zerschneidet ein Quadrat, und die
    Höhe jeder Spalte ist ein Vielfaches von { $side }.
stop-wrong = Das ist es nicht. Folge den Quadraten noch einmal von ganz links.
stop-earlier =
    Bis x = { $x } kommt der Sweep nicht. Schon an einer früheren Kante passt ein Quadrat nicht.
stop-overlooked = Doch, er hält an. An einer der Kanten passt ein Quadrat nicht.

## Drawing

edit-no-edge = wähle zuerst eine Kante
edit-bad-factor = der Faktor muss eine ganze Zahl oder deren Kehrwert sein, etwa 0,5
edit-indivisible = die Koordinate { $side } ist nicht durch { $ratio } teilbar
edit-too-far = mit diesem Faktor überschreitet die Form die Koordinatengrenze von ±10^15
edit-bad-length = die Länge einer Kante muss eine ganze Zahl von 1 bis 2·10^15 sein
view-uncovered = Freie Zelle { $number } von { $count }:  x { $x }  y { $y }

## Exports

export-credit =
    Gezeichnet von Polypack. Die Algorithmen stammen aus Aamand, Abrahamsen, Ahle und Rasmussen,
    „Tiling with Squares and Packing Dominos in Polynomial Time“, arXiv 2011.10983. Deutscher Text
    von einem Sprachmodell übersetzt.
export-too-large =
    die Datei wäre größer als { $megabytes } MB; speichere stattdessen einzelne Schritte
export-heading = { $title } · { $number } von { $count }
export-handout-name = Polypack-Handout
export-print = Drucken oder als PDF speichern
export-too-intricate =
    dieses Bild hat { $count } Elemente, und TeX hat Platz für { $most }; speichere es stattdessen
    als SVG
tikz-unit =
    { $cells ->
        [one] Eine Einheit ist eine Zelle
       *[other] Eine Einheit sind { $cells } Zellen
    }
tikz-plain = { tikz-unit }.
tikz-folded = { tikz-unit }, doch jedes blasse Band ist gefaltet und steht für mehr.
tikz-shifted = { tikz-unit }, und (0,0) ist der Punkt { $point } der Form.
tikz-shifted-folded =
    { tikz-unit }, und (0,0) ist der Punkt { $point } der Form, doch jedes blasse Band ist gefaltet
    und steht für mehr.

## While there is no answer

busy-solving = Lösen
busy-channels = Kanäle graben
busy-graph = Matching in G* suchen
busy-halving = Die Form halbieren
busy-sweeping = Die Form überstreichen
busy-blocks = Die Blöcke durchsuchen
busy-cells = Die Zellen paaren
busy-parts = Die Teile packen
busy-drawing = Die Schritte zeichnen
answer-withheld =
    Das würde die Lösung verraten und bleibt daher verborgen, bis du sie gefunden hast.
answer-hidden = Lösung verborgen
answer-hidden-until = bis du sie gefunden hast
solver-stopped = Angehalten, bevor die Lösung gefunden war.
solver-resume = Lösen
solver-retry = Erneut versuchen
solver-crashed =
    Der Löser hat abgebrochen, vielleicht aus Speichermangel ({ $cause }). Deine Zeichnung ist
    sicher.
answer-solving = Wird gelöst…
answer-reading = Wird gelesen…
answer-none = Noch keine Lösung
answer-progress = Fortschritt
button-cancel = Abbrechen
button-why = Warum?

## The top bar

bar-problem = Problem
bar-dominoes = Dominos
bar-dominoes-help = So viele Dominos wie möglich packen
bar-squares = Quadrate
bar-squares-help = Die ganze Form mit gleichen Quadraten parkettieren
bar-side = Seite
bar-example = Beispiel
bar-own-shape = Deine eigene Form
button-another = Andere Form
bar-questions = Fragen
bar-open = Öffnen…

## The examples, each with what to notice

example-rooms = Zwei Räume
note-rooms =
    Zieh am Regler. Das naive Verfahren durchsucht jede Zelle, das des Artikels nur G*, die Zellen
    nahe einer Ecke. Der Abstand sagt, wie nahe. Start zeigt, wie das geht.
example-chessboard = Das verstümmelte Schachbrett
note-chessboard =
    Die beiden fehlenden Ecken hatten dieselbe Farbe, und jedes Domino braucht eine Zelle von jeder.
example-huge-chessboard = Dasselbe Brett, 10¹⁵ breit
note-huge-chessboard =
    Es hat dieselben 8 Ecken, also bekommt die Suche etwa hundert Zellen, wie bei jedem großen
    Brett. Die Bänder verbergen lange Strecken. Ohne „Gefaltet“ siehst du den wahren Maßstab.
example-balanced = Gleiche Farben, doch Lücken
note-balanced =
    Insgesamt sind die Farben ausgeglichen, aber auf keiner Seite des Halses, und nur ein Domino
    kann ihn queren.
example-tight-offset = Ein zu kleiner Abstand
note-tight-offset =
    Jede Kerbe links braucht einen Pfad zu einer rechts. Bei Abstand 3 passen zu wenige Pfade um Q
    herum. Versuche 4.
example-corridors = Lange Gänge
note-corridors = Die Gänge sind Millionen Zellen lang, doch jeder wird zu wenigen Kanten von G*.
example-paper-offset = Mit dem Abstand des Artikels
note-paper-offset =
    Bei 10 Ecken verlangt der Artikel den Abstand 15, und diese Halle ist groß genug dafür. „Start“
    zeigt jede Phase.
example-aztec = Ein Aztekendiamant
note-aztec =
    Er hat 2³⁶ Parkettierungen. Sein Umriss knickt an jeder Zelle, also spart das Zählen der Ecken
    hier wenig.
example-wafer = Ein Wafer mit Defekten
note-wafer =
    Jede Zelle ist ein Chip, jedes Loch ein defekter, und es sollen Paare ausgeschnitten werden.
    Unter „Kanäle“ siehst du, wie die Löcher geöffnet werden.
example-shifted-rows = Versetzte Zeilen
note-shifted-rows =
    Die Reihen von Quadraten sind gegeneinander versetzt, also führt der Sweep für jede ein eigenes
    Intervall.
example-misaligned = Eine Kante teilt ein Quadrat
note-misaligned = Jede Höhe ist gerade, doch die Kerbe beginnt mitten in einem Quadrat.
example-odd-length = Ein ungerades Intervall
note-odd-length =
    Jede Kante ist im Takt, doch das Loch lässt Höhen, die keine Spalte von Quadraten füllt.

## The timeline

timeline-all = Alle Schritte
timeline-stages = Phasen
timeline-first = Erster Schritt
timeline-previous = Voriger Schritt
timeline-next = Nächster Schritt
timeline-last = Letzter Schritt
timeline-step = Schritt
timeline-speed = Tempo
timeline-play = Start
timeline-pause = Pause
timeline-back = Zurück zum Ablauf
timeline-place = { $stage }, Schritt { $number } von { $count }

## Stretch

stretch-title = Strecken
chart-searched = Durchsuchte Zellen
chart-steps = Schritte
chart-cells = Jede Zelle (naiv)
chart-papers-graph = G*, Abstand { $offset } (Artikel)
chart-graph = G*, Abstand { $offset } (hier)
chart-squares = Quadrat für Quadrat (naiv)
chart-edges = Kanten im Sweep (Artikel)
chart-line = { $label }: { $count }
chart-stretch-marked = Streckung, mit den Zahlen bei { $stretch }
chart-table = { $title } bei jeder Streckung
time-ours = Unsere Zeit:
time-ours-help = In diesem Browser gemessen, mit allen versuchten Abständen und dem Beweis
time-naive = Naiv:
time-naive-help =
    Gemessen, solange es schnell geht. Darüber hinaus aus dem Tempo auf einem schlichten Brett
    geschätzt.
time-both = Unsere Zeit: { $ours }. Naiv: { $naive }.
time-at-least = mind. { $time }
time-too-short = nicht gemessen
time-milliseconds = { $count } ms
time-seconds =
    { $count ->
        [one] { $count } Sekunde
       *[other] { $count } Sekunden
    }
time-minutes =
    { $count ->
        [one] { $count } Minute
       *[other] { $count } Minuten
    }
time-hours =
    { $count ->
        [one] { $count } Stunde
       *[other] { $count } Stunden
    }
time-days =
    { $count ->
        [one] { $count } Tag
       *[other] { $count } Tage
    }
time-years =
    { $count ->
        [one] { $count } Jahr
       *[other] { $count } Jahre
    }

## The notes beside the picture

notes-story = Erklärung
notes-legend = Legende
notes-algorithm = Der Algorithmus
offset-slider = Abstand
offset-exact = Genauer Abstand
offset-chosen = Abstand: { $offset }
offset-automatic = Abstand: { $offset }, automatisch
offset-use-automatic = Automatisch { $offset }
offset-use-paper = Laut Artikel { $offset }
button-back = Zurück
notches-title = Kerben
notches-left = Links, Zeile { $row }
notches-right = Rechts, Zeile { $row }
button-dismiss = Schließen

## The buttons of an exercise

button-check = Prüfen
button-hint = Tipp
button-hide-hint = Tipp aus
button-flip = Pfad umkehren
button-scatter = Zufällig füllen
button-restart = Von vorn
button-lift = Alle weg
button-reveal = Lösung zeigen
button-next = Nächste Frage
button-leave = Zu den Schritten
button-quiz = Teste dich

## The canvas

view-title = Ansicht
view-fold = Gefaltet
view-fold-help = Lange Strecken wegfalten, auf denen nichts geschieht (F)
view-next = Nächste freie
view-next-help = Zur nächsten freien Zelle (U)
view-out = Verkleinern
view-in = Vergrößern
view-fit = Einpassen
view-fit-help = Die ganze Form zeigen (0)
canvas-picture = Eine Form
edit-set-length = Setzen
edit-length = Länge
canvas-stepping = Die Form. Pfeiltasten blättern. S beschreibt sie, und H nennt alle Tasten.
canvas-drawing =
    Die Form. Pfeiltasten bewegen den Cursor, und die Leertaste wählt oder benutzt das Werkzeug. S
    beschreibt sie, und H nennt alle Tasten.

## The drawing tools

tool-move = Bewegen
use-move = Ziehen bewegt die Ansicht.
tool-brush = Pinsel
use-brush = Ziehen fügt Zellen hinzu, Antippen entfernt eine.
tool-eraser = Radierer
use-eraser = Ziehen entfernt Zellen.
tool-rectangle = Rechteck
use-rectangle = Ziehen fügt ein Rechteck hinzu.
tool-cut = Ausschneiden
use-cut = Ziehen entfernt ein Rechteck.
tool-outline = Umriss
use-outline = Wähle Ecke um Ecke, zum Schluss wieder die erste.
tool-edge = Kante
use-edge = Ziehe eine Kante, oder wähle eine und tippe ihre Länge.
tool-in-use = { $name }: { $use }
tool-help = { $name } ({ $key }): { $use }
edit-tools = Zeichenwerkzeuge
edit-undo = Rückgängig
edit-redo = Wiederholen
edit-clear = Leeren
edit-more = Mehr
edit-invert = Im Rahmen invertieren
edit-scale = Skalieren
edit-go = Los
edit-factor = Faktor
edit-not-a-number = { $field } muss eine Zahl wie 12 oder 10^15 sein, nicht { $text }

## Keys, and what they do

keys-step = , und .
effect-step = Schritt zurück und vor
keys-ends = Pos1, Ende, P
effect-ends = Erster Schritt, letzter Schritt, Start
keys-arrows = Pfeile
effect-arrows = Im Bild den Cursor bewegen, sonst den Schritt wechseln
keys-space = Leertaste
effect-space = Werkzeug benutzen, Ziehen beginnen und beenden
keys-shift = Umschalt + Pfeile
effect-shift = Werkzeug ziehen oder Ansicht bewegen
keys-enter = Eingabe, Esc
effect-enter = Umriss schließen, abbrechen
keys-zoom = +, −, 0
effect-zoom = Vergrößern, verkleinern, einpassen
keys-fold = F
effect-fold = Falten
keys-tools = B E R, M C O D
effect-tools = Pinsel, Radierer, Rechteck, Bewegen, Ausschneiden, Umriss, Kante
keys-undo = Strg + Z, Y
effect-undo = Rückgängig, wiederholen
keys-cursor = I J K L
effect-cursor = Den Cursor nach oben, links, unten und rechts bewegen, in jedem Modus
keys-leap = Strg + Pfeile
effect-leap = Dorthin springen, wo sich etwas ändert
keys-seek = G, X, U, N
effect-seek = Nächste senkrechte Kante, Loch, freie Zelle, Markierung; mit Umschalt zurück
keys-read = S, A, V, W
effect-read = Vorlesen lassen: die Form, diese Zeile, diese Spalte, diese Zelle
keys-text = T
effect-text = Das Bild als Text speichern
keys-check = Strg + Enter
effect-check = Die Antwort prüfen

## Opening a shape

open-title = Eine Form öffnen
open-kinds =
    Ein Gitter, eine Liste von Ecken oder Zellen, eine Polygondatei, eine Wafer-Map oder ein Bild
    in zwei Farben.
open-file = Datei wählen
open-text = Oder eintippen oder einfügen
open-format = Format
open-labels = Beschriftung
open-columns = Spalten
open-columns-sample = x, y, Code
open-unsaid = Keine Angabe
labels-none = Keine
labels-top = Oben
labels-left = Links
labels-both = Oben und links
open-which = Das lässt sich verschieden lesen. Was ist gemeint?
open-size = { cells }, { $width } × { $height }
open-filled = { $filled } ist eine Zelle
open-symbols = Dies sind Zellen
open-preview = Vorschau
open-accept = Diese Form nehmen
open-review = Ansehen…
open-blank = leer
open-read-as = Gelesen als { $description }
open-tick = Hake die Zeichen an, die Zellen sind.
open-no-cells = Darin gibt es keine Zellen, also bleibt deine Zeichnung, wie sie ist.
format-auto = Automatisch
format-grid = Gitter
format-corners = Liste von Ecken
format-cells = Liste von Zellen oder Chips
format-rings = Ringe als JSON
format-geojson = GeoJSON
format-wkt = WKT
format-pbm = PBM-Bild
format-png = PNG-Bild
format-rle = Lauflängentext
format-sinf = SINF-Wafer-Map
format-movingai = MovingAI-Karte

## The Export menu

export-blocked =
    Wurde keine Datei gespeichert, verbietet es der Frame um diese Abbildung. Er braucht
    allow-downloads in seinem sandbox-Attribut.
export-title = Export
export-svg = Bild als SVG
export-png = Bild als PNG
export-tikz = Bild als TikZ
export-text = Bild als Text
export-handout = Ablauf als Handout
export-gif = Ablauf als GIF
export-beamer = Ablauf als Beamer-Folien
export-stretch = Strecken als GIF
export-chart-svg = Diagramm als SVG
export-chart-tikz = Diagramm als TikZ
export-shape = Form als JSON
export-result = Ergebnis als JSON
export-picture-too-large = das Bild ist zu groß
export-drawing = Schritt { $number } von { $count } wird gezeichnet
export-saved = { $extent } als { $name } gespeichert.
export-saved-handout =
    { export-saved } Öffne die Datei, um sie zu drucken oder als PDF zu speichern.
export-some-steps = { $some } von { $steps } Schritten
export-sizes = { $sizes } Größen
problem-dominoes = Dominos packen
problem-squares = Mit Quadraten parkettieren
export-run-title = { $problem }, { $extent }
export-why-title = { $problem }: warum es klappt, { $extent }
export-stretch-by = Gestreckt × { $stretch }
export-corners = Ecken: { $corners }

## Worksheets

sheet-ask-name = Dein Name oder deine Matrikelnummer
sheet-start = Los
sheet-why-name = Deine Formen hängen davon ab. Schreibe es also jedes Mal gleich.
sheet-remember = An diesem Computer angemeldet bleiben
sheet-figure-waits = Diese Abbildung erscheint, sobald du oben deinen Namen angegeben hast.
sheet-student = Dies ist das Übungsblatt von { $name }.
sheet-change-name = Namen ändern
sheet-work-elsewhere =
    Unter diesem Namen gibt es noch keine Arbeit. Dieser Browser hat welche unter:
sheet-other-names = Arbeit unter anderen Namen
sheet-go-on-as = Weiter als { $name }
sheet-erase = Meine Arbeit löschen
sheet-erase-question =
    Die ganze Arbeit von { $name } aus diesem Browser löschen? Das lässt sich nicht rückgängig
    machen.
sheet-erase-confirm = Löschen
sheet-resume = Mit einer Abgabe weitermachen
sheet-resume-label = Füge deine Abgabe ein. Sie füllt die Fragen, die hier noch leer sind.
sheet-resume-refused = Das ist keine vollständige Abgabe von dir zu diesem Arbeitsblatt.
sheet-loading = Die Aufgaben werden geladen…
sheet-lay = Lege so viele Dominos, wie passen
sheet-progress = { $solved } von { $questions } gelöst
sheet-unchecked =
    { $answers ->
        [one] { $answers } Antwort ist noch nicht geprüft. Sie zählt, wenn sie richtig ist.
       *[other] { $answers } Antworten sind noch nicht geprüft. Sie zählen, wenn sie richtig sind.
    }
sheet-cannot-save =
    Dieser Browser kann deine Arbeit nicht speichern. Gib sie ab, bevor du die Seite verlässt.
sheet-in-frame =
    In einer fremden Seite kann dieser Browser deine Arbeit vergessen. Sichere vor dem Gehen eine
    Kopie über „Abgeben“: Damit kannst du überall weitermachen.
sheet-damaged =
    Die gespeicherte Arbeit an Aufgabe { $question } ist beschädigt, also beginnt sie von vorn.
sheet-broken =
    Frage { $question } lässt sich nicht anzeigen und entfällt. Sag deiner Lehrkraft Bescheid.
sheet-repeated = Frage { $question } ist dieselbe wie Frage { $earlier }.
sheet-course-keeps = Dein Kurssystem speichert deine Arbeit und deine Punkte.
sheet-course-silent =
    Das Kurssystem antwortet nicht und hat deine Arbeit und deine Punkte vielleicht nicht. Nutze
    „Abgeben“ und schicke das deiner Lehrkraft.
sheet-course-full =
    Das Kurssystem kann so viel Arbeit nicht speichern. Nutze „Abgeben“ und schicke das deiner
    Lehrkraft.
sheet-hand-in = Abgeben
sheet-hand-in-label = Deine Abgabe
sheet-hand-in-owner = Das ist die Arbeit von { $name }.
sheet-hand-in-advice =
    Noch ist nichts gesendet. Füge diesen Text dort ein, wo deine Lehrkraft ihn haben möchte, oder
    lade dort die Datei hoch.
sheet-too-long = Die Arbeit ist zu umfangreich für die Abgabe. Lösche deine längste Antwort.
sheet-copy = Kopieren
sheet-copied = Kopiert
sheet-copy-by-hand = Drücke Strg oder ⌘ + C
sheet-download = Herunterladen
sheet-download-blocked =
    Wurde keine Datei gespeichert, verbietet das die Seite um dieses Arbeitsblatt. Nutze „Kopieren“.

## Ohne Sehen

heard-sentence = { $text }.
heard-span = { $from } bis { $to }
heard-place = x { $x }, y { $y }
heard-outside = Außen
heard-inside = Innen
heard-black = Schwarz
heard-white = Weiß
heard-pipe = Langes Rohr
heard-region = In Z
heard-marked = Markiert
heard-picked = Gewählt
heard-half =
    { $side ->
        [left] { $name } nach links
        [right] { $name } nach rechts
        [up] { $name } nach oben
       *[down] { $name } nach unten
    }
heard-beside =
    { $side ->
        [left] { $name } links
        [right] { $name } rechts
        [up] { $name } darüber
       *[down] { $name } darunter
    }
heard-row = Zeile y { $y }
heard-column = Spalte x { $x }
heard-run = { $axis } { $span }: { $what }
heard-long-run = { cells }: { $what }
heard-from = Ab { $axis } { $start }
heard-more = Und { $count } weitere dahinter
heard-empty = Die Form hat keine Zellen
heard-shape = Eine Form: { cells }, { corners }, bei { $place }
heard-holes =
    { $holes ->
        [one] { $holes } Loch
       *[other] { $holes } Löcher
    }
heard-listed = { $name }: { $places }
heard-spread = { $name }: an vielen Stellen innerhalb von { $place }
heard-target = { $number } von { $count }. { $cell }
heard-hole = Loch { $number } von { $count }: { $place }.
heard-bare = Freie Stelle { $number } von { $count }: { $place }.
heard-edge-opens =
    Kante { $number } von { $count }, bei x { $x }. Die Form gewinnt { rows }: y { $y }.
heard-edge-closes =
    Kante { $number } von { $count }, bei x { $x }. Die Form verliert { rows }: y { $y }.
heard-none = Davon ist nichts zu sehen.
heard-no-further = In dieser Richtung kommt nichts mehr.
heard-added = { cells } hinzugefügt. { $place }.
heard-removed = { cells } entfernt. { $place }.
heard-gained = Jetzt: { $parts }. { $place }.
heard-gained-outside = Jetzt: { $parts }. { $place }, außerhalb der Form.
heard-lost = Weg: { $parts }. { $place }.
heard-changed = Deine Antwort hat sich geändert.
heard-unchanged = Keine Änderung.
heard-dragging = Bewege dich, und drücke dann wieder die Leertaste.
heard-corner = Ecke gesetzt, links unten an der Zelle. Enter schließt den Umriss.
heard-edge-picked = Kante gewählt, Länge { $length }. Tippe eine andere Länge.
heard-cancelled = Abgebrochen.
heard-finished = Fertig.
heard-undone = Rückgängig gemacht.
heard-redone = Wiederholt.
heard-axes = x wächst nach rechts, und y nach oben.
heard-saved = Als { $name } gespeichert.
text-axes =
    Jede Zeile eines Gitters ist eine Zeile der Form, von oben, und endet mit ihrem y. Ihr erstes
    Zeichen steht bei x { $x }. Eine Zelle ist schwarz, wenn x + y gerade ist.
text-key =
    # ist eine Zelle, . ist außen und o ist frei. { $lying } ist ein liegendes Domino, und ^ über v
    ein stehendes.
text-part = x markiert dies: { $name }.
text-too-large =
    eine Form von über { $most } Zellen Breite ist zu groß für Text; auf dem Bild liest die Taste G
    ihre Kanten vor
