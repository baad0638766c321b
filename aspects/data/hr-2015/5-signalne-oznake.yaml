id: signalne-oznake
number: V
title:
  hr: Signalne oznake
  en: Markers
short_title: {hr: Signalne oznake, en: Markers}

kinds:
  - id: mjesto-zaustavljanja
    name:
      hr: Oznaka mjesta zaustavljanja
      en: Stopping point marker
    title:
      hr: Mjesto zaustavljanja
      en: Stopping point markers
    about:
      hr: >-
        Signalne oznake ove vrste pokazuju gdje staje čelo putničkog vlaka, odnosno vučno vozilo koje ulazi u
        depo ili izlazi iz njega.
      en: >-
        Markers of this kind show where the head of a passenger train stops, or a traction unit that is
        entering or leaving a depot.
      refs: ["61(1)", "61(2)", "62(1)"]
    context:
      hr: U stajalištu, kolodvoru ili na granici depoa
      en: At a halt, a station or a depot boundary
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Može biti stalna ili se postavlja po potrebi. Stoji desno od svojega kolosijeka, a na
          dvokolosiječnoj pruzi i pruzi s obostranim prometom s vanjske strane obaju kolosijeka.
        en: >-
          It may be permanent or put up as needed. It stands to the right of its track; on a double line, or
          one with two-way working, on the outer side of both tracks.
        refs: ["62(5)", "62(6)", "62(7)"]
      - hr: >-
          Svako stajalište mora imati barem jednu oznaku mjesta zaustavljanja za svaki smjer. U kolodvoru se
          može ugraditi odlukom upravitelja infrastrukture.
        en: >-
          Every halt must have at least one stopping point marker for each direction. A station may have one
          if the infrastructure manager so decides.
        refs: ["62(8)", "62(9)"]
      - hr: Stalna oznaka ne smije svojim položajem ugrožavati putnike ni radnike.
        en: A permanent marker must be sited so as not to endanger passengers or staff.
        refs: ["62(11)"]
      - hr: >-
          Par oznaka, s brojem i bez njega, predlaže prijevoznik. Mjesto bira zajedničko povjerenstvo
          prijevoznika i upravitelja infrastrukture, a upravitelj ih ugrađuje prema zapisniku.
        en: >-
          A pair of markers, with and without a number, is proposed by the railway undertaking. A joint
          commission of the undertaking and the infrastructure manager picks the spot, and the manager
          installs them from its minutes.
        refs: ["62(13)"]
    notes:
      - hr: Bijeli znakovi na ploči imaju reflektirajući sloj.
        en: The white characters on the board have a reflective coating.
        refs: ["62(2)", "62(3)"]
      - hr: >-
          Oznaka koja još nema reflektirajući sloj mora ga dobiti najkasnije nakon prve modernizacije ili
          obnove podsustava kojemu pripada.
        en: >-
          A marker that still lacks a reflective coating must get one, at the latest, after the first upgrade
          or renewal of its subsystem.
        refs: ["93"]

  - id: oznaka-stajalista
    name:
      hr: Oznaka za stajališta
      en: Halt marker
    title:
      hr: Oznaka za stajališta
      en: Halt marker
    about:
      hr: Signalna oznaka koja osoblju vučnog vozila najavljuje stajalište.
      en: A marker that announces a halt to the driver.
      refs: ["61(2)", "63(1)"]
    context:
      hr: Uz otvorenu prugu
      en: Beside the open line
    roles: [driver]
    placement:
      - hr: Stoji prije oznake »Mjesto zaustavljanja«, udaljena od nje za duljinu zaustavnog puta.
        en: It stands a braking distance before the »Mjesto zaustavljanja« marker.
        refs: ["63(3)"]
    sighting:
      - hr: Bez oborina i magle mora se vidjeti s 200 m.
        en: With no precipitation or fog, it must be visible from 200 m.
        refs: ["63(4)"]
    notes:
      - hr: Ploča ima reflektirajući sloj.
        en: The board has a reflective coating.
        refs: ["63(2)"]
      - hr: >-
          Oznaka koja još nema reflektirajući sloj mora ga dobiti najkasnije nakon prve modernizacije ili
          obnove podsustava kojemu pripada.
        en: >-
          A marker that still lacks a reflective coating must get one, at the latest, after the first upgrade
          or renewal of its subsystem.
        refs: ["93"]

  - id: predsignalna-opomenica
    name:
      hr: Predsignalna opomenica
      en: Distant signal marker
    title:
      hr: Predsignalne opomenice
      en: Distant signal markers
    about:
      hr: Signalna oznaka koja osoblju vučnog vozila skreće pozornost na predsignal.
      en: A marker that draws the driver's attention to a distant signal.
      refs: ["61(2)", "64(1)"]
    context:
      hr: Na signalu ili tik ispred njega
      en: On a signal or just before it
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Nalazi se na predsignalu, a iznimno iznad njega ili najviše 2 m ispred njega. Ako je predsignal
          iznad kolosijeka, opomenica je iznad njegove ploče.
        en: >-
          It is on the distant signal or, exceptionally, above it or at most 2 m before it. If the distant
          signal hangs over the track, the marker is above its head.
        refs: ["64(2)", "64(7)", "64(8)"]
      - hr: >-
          Nose je i prostorni signal, zaštitni signal na otvorenoj pruzi i izlazni signal kada
          predsignaliziraju glavni signal koji štiti skretničko područje. I tu iznimno može biti ispred ili
          iznad signala.
        en: >-
          A block signal, a protecting signal on the open line and an exit signal also carry it when they
          announce a main signal that protects a switch area. Here too it may exceptionally be before or above
          the signal.
        refs: ["64(2)"]
    sighting:
      - hr: >-
          Bez oborina i magle mora se vidjeti s polovice daljine vidljivosti svojega signala ili predsignala.
        en: >-
          With no precipitation or fog, it must be visible from half the sighting distance of the signal it
          belongs to.
        refs: ["64(9)"]
    notes:
      - hr: Ploča ima reflektirajući sloj.
        en: The board has a reflective coating.
        refs: ["64(3)"]
      - hr: >-
          Oznaka koja još nema reflektirajući sloj mora ga dobiti najkasnije nakon prve modernizacije ili
          obnove podsustava kojemu pripada.
        en: >-
          A marker that still lacks a reflective coating must get one, at the latest, after the first upgrade
          or renewal of its subsystem.
        refs: ["93"]

  - id: objavnica
    name:
      hr: Objavnica
      en: Countdown marker
    title:
      hr: Objavnice glavnih signala i predsignala
      en: Countdown markers for main and distant signals
    about:
      hr: >-
        Niz od tri ploče koji osoblju vučnog vozila najavljuje predsignal ili glavni signal bez predsignala.
        Što je signal bliže, ploča ima manje crta.
      en: >-
        A row of three boards that tells the driver of a distant signal ahead, or of a main signal that has
        none. The nearer the signal, the fewer the stripes.
      refs: ["61(2)", "65(1)", "65(3)", "65(6)"]
    context:
      hr: Uz prugu, na prilazu signalu
      en: Beside the line, on the approach to a signal
    roles: [driver, dispatcher]
    placement:
      - hr: Ako nešto ometa pogled na objavnice, njihova se udaljenost od signala povećava za najviše 50 m.
        en: >-
          If something blocks the view of the boards, their distance from the signal is increased by at most
          50 m.
        refs: ["65(9)"]
    sighting:
      - hr: Bez oborina i magle prva ploča na koju vlak nailazi mora se vidjeti s barem 100 m.
        en: With no precipitation or fog, the first board a train meets must be visible from at least 100 m.
        refs: ["65(9)"]
    notes:
      - hr: Ploče imaju reflektirajući sloj.
        en: The boards have a reflective coating.
        refs: ["65(2)", "65(4)"]
      - hr: >-
          Objavnice koje ne vrijede dobivaju oznaku »Signal ne vrijedi« ili se uklanjaju ako će biti izvan
          uporabe dulje od 15 dana.
        en: >-
          Boards that do not apply are marked »Signal ne vrijedi«, or removed if they will be out of use for
          more than 15 days.
        refs: ["76(9)"]
      - hr: >-
          Oznaka koja još nema reflektirajući sloj mora ga dobiti najkasnije nakon prve modernizacije ili
          obnove podsustava kojemu pripada.
        en: >-
          A marker that still lacks a reflective coating must get one, at the latest, after the first upgrade
          or renewal of its subsystem.
        refs: ["93"]

  - id: oznaka-zastitnog-signala
    name:
      hr: Oznaka za zaštitni signal
      en: Protecting signal marker
    title:
      hr: Oznaka za zaštitni signal
      en: Protecting signal marker
    about:
      hr: Signalna oznaka za prostorni signal odjavnice koji ima i ulogu zaštitnog signala.
      en: A marker for a block post's block signal that doubles as a protecting signal.
      refs: ["61(2)", "66(1)"]
    context:
      hr: Na glavnom signalu ili ispred njega
      en: On or before a main signal
    roles: [driver, dispatcher]
    placement:
      - hr: Nalazi se na samom glavnom signalu, a iznimno ispred njega.
        en: It is on the main signal itself or, exceptionally, before it.
        refs: ["66(2)"]

  - id: opomenica-prijelaza
    name:
      hr: Opomenica željezničko-cestovnog prijelaza
      en: Level crossing warning marker
    title:
      hr: Opomenica željezničko-cestovnog prijelaza
      en: Level crossing warning marker
    about:
      hr: Signalna oznaka ispred prijelaza koji nema branike, polubranike ni svjetlosne signale.
      en: A marker before a level crossing that has no barriers, half-barriers or light signals.
      refs: ["61(2)", "67(1)", "67(6)"]
    context:
      hr: Uz otvorenu prugu
      en: Beside the open line
    roles: [driver]
    placement:
      - hr: Od prijelaza je udaljena 400 m uz zaustavni put od 700 m, 500 m uz 1000 m i 800 m uz 1500 m.
        en: >-
          It stands 400 m before the crossing where the braking distance is 700 m, 500 m where it is 1000 m,
          and 800 m where it is 1500 m.
        refs: ["67(3)", "67(8)"]
      - hr: Dvokolosiječna pruga ima je s vanjske strane svakog kolosijeka.
        en: A double line has one on the outer side of each track.
        refs: ["67(7)"]
    sighting:
      - hr: Bez oborina i magle mora se vidjeti s 200 m.
        en: With no precipitation or fog, it must be visible from 200 m.
        refs: ["67(9)"]
    notes:
      - hr: Crvena i bijela polja imaju reflektirajući sloj.
        en: The red and white bands have a reflective coating.
        refs: ["67(2)"]
      - hr: >-
          Oznaka koja još nema reflektirajući sloj mora ga dobiti najkasnije nakon prve modernizacije ili
          obnove podsustava kojemu pripada.
        en: >-
          A marker that still lacks a reflective coating must get one, at the latest, after the first upgrade
          or renewal of its subsystem.
        refs: ["93"]

  - id: opomenica-radova
    name:
      hr: Opomenica pružnih radova
      en: Track works warning marker
    title:
      hr: Opomenica pružnih radova
      en: Track works warning marker
    about:
      hr: Signalna oznaka koja osoblju vučnog vozila najavljuje radove na pruzi.
      en: A marker that tells the driver of works on the line ahead.
      refs: ["61(2)", "68(1)"]
    context:
      hr: Privremeno postavljena uz prugu
      en: Put up temporarily beside the line
    roles: [driver, dispatcher]
    placement:
      - hr: Od početka radova udaljena je 500 m uz zaustavni put od 700 m, 700 m uz 1000 m i 1000 m uz 1500 m.
        en: >-
          It stands 500 m before the start of the works where the braking distance is 700 m, 700 m where it is
          1000 m, and 1000 m where it is 1500 m.
        refs: ["68(3)", "68(4)"]
      - hr: >-
          Postavlja se za oba smjera: na jednokolosiječnoj pruzi desno od kolosijeka, a na dvokolosiječnoj i
          usporednim prugama s vanjske strane.
        en: >-
          It is put up for both directions: right of the track on a single line, and on the outer side on
          double and parallel lines.
        refs: ["68(5)"]
      - hr: Za radove u službenom mjestu stoji prije prve ulazne skretnice.
        en: For works within a station or other service point, it stands before the first entry switch.
        refs: ["68(6)"]
    sighting:
      - hr: Bez oborina i magle mora se vidjeti s 200 m.
        en: With no precipitation or fog, it must be visible from 200 m.
        refs: ["68(7)"]

  - id: oznaka-nagiba
    name:
      hr: Oznaka nagiba pruge
      en: Gradient marker
    title:
      hr: Oznaka nagiba pruge
      en: Gradient marker
    about:
      hr: Signalna oznaka koja kaže koliki je nagib pruge i na kojoj duljini.
      en: A marker that gives the line's gradient and the length over which it holds.
      refs: ["61(2)", "69(1)"]
    context:
      hr: Uz otvorenu prugu
      en: Beside the open line
    roles: [driver]
    placement:
      - hr: Stoji ondje gdje se nagib mijenja, desno od pruge gledano u smjeru u kojem kilometraža raste.
        en: It stands where the gradient changes, on the right of the line as seen towards rising kilometres.
        refs: ["69(4)"]

  - id: kilometarska-oznaka
    name:
      hr: Kilometarska i hektometarska oznaka
      en: Kilometre and hectometre marker
    title:
      hr: Kilometarske i hektometarske oznake
      en: Kilometre and hectometre markers
    about:
      hr: Signalne oznake po kojima se određuje položaj na pruzi.
      en: Markers that give one's position along the line.
      refs: ["61(2)", "70(1)"]
    context:
      hr: Uz prugu, u pravilnim razmacima
      en: Beside the line, at regular intervals
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Kilometri i parni hektometri označeni su desno od pruge, a neparni hektometri lijevo. Strane se
          određuju gledajući od početka pruge prema njezinu kraju, a ne u smjeru vožnje.
        en: >-
          Kilometres and even hectometres are marked on the right of the line, odd hectometres on the left.
          The sides are as seen from the start of the line towards its end, not in the direction of travel.
        refs: ["70(3)", "2(5)"]

  - id: potiskivanje
    name:
      hr: Oznaka za potiskivanje
      en: Banking marker
    title:
      hr: Početak i završetak potiskivanja
      en: Start and end of banking
    about:
      hr: Signalne oznake koje osoblju vučnog vozila pokazuju gdje potiskivanje počinje i gdje završava.
      en: Markers that show drivers where banking begins and where it ends.
      refs: ["61(2)", "71(1)"]
    context:
      hr: Na pruzi na kojoj se vlakovi potiskuju
      en: On a line where trains are banked
    roles: [driver]
    placement:
      - hr: Jedna oznaka stoji ondje gdje potiskivanje počinje, a druga ondje gdje završava.
        en: One marker stands where banking begins, the other where it ends.
        refs: ["71(1)", "71(4)", "71(5)"]
    notes:
      - hr: Bijela ploča i bijeli trokut imaju reflektirajući sloj.
        en: The white board and the white triangle have a reflective coating.
        refs: ["71(2)", "71(3)"]

  - id: slobodni-profil
    name:
      hr: Oznaka za predmet koji ulazi u slobodni profil pruge
      en: Limited clearance marker
    title:
      hr: Predmet u slobodnom profilu
      en: Limited clearance
    about:
      hr: Signalna oznaka za objekte i predmete koji zadiru u slobodni profil pruge.
      en: A marker for structures and objects that intrude into the line's clearance gauge.
      refs: ["61(2)", "72(1)"]
    context:
      hr: Na objektu uz kolosijek ili ispred njega
      en: On or before a structure beside the track
    roles: [driver, shunter]
    placement:
      - hr: >-
          Može se naslikati na objekt ili izraditi zasebno pa pričvrstiti na objekt ili predmet, odnosno
          ugraditi tik ispred njega.
        en: >-
          It may be painted on the structure, or made separately and fixed to the structure or object, or just
          before it.
        refs: ["72(3)"]

  - id: izolirani-preklop
    name:
      hr: Oznaka izoliranog preklopa
      en: Insulated overlap marker
    title:
      hr: Početak i kraj izoliranog preklopa
      en: Start and end of an insulated overlap
    about:
      hr: >-
        Signalne oznake koje omeđuju izolirani preklop. On dijeli kontaktnu mrežu službenog mjesta od mreže
        otvorene pruge.
      en: >-
        Markers that bound an insulated overlap, which divides the overhead line of a station or other service
        point from that of the open line.
      refs: ["61(2)", "73(1)"]
    context:
      hr: Na nosaču kontaktne mreže
      en: On an overhead line support
    roles: [driver, dispatcher]
    notes:
      - hr: Ista ploča s jedne strane označava početak preklopa, a s druge njegov kraj.
        en: One board marks the start of the overlap on one face and its end on the other.
        refs: ["73(6)"]
      - hr: Slovo ima reflektirajući sloj.
        en: The letter has a reflective coating.
        refs: ["73(2)", "73(3)"]
      - hr: >-
          Oznaka koja još nema reflektirajući sloj mora ga dobiti najkasnije nakon prve modernizacije ili
          obnove podsustava kojemu pripada.
        en: >-
          A marker that still lacks a reflective coating must get one, at the latest, after the first upgrade
          or renewal of its subsystem.
        refs: ["93"]

  - id: oznaka-telefona
    name:
      hr: Oznaka za mjesto na kojemu je telefon
      en: Telephone marker
    title:
      hr: Oznake za telefon
      en: Telephone markers
    about:
      hr: Oznake koje pomažu da se uz prugu pronađe telefon.
      en: Markers that help staff find a lineside telephone.
      refs: ["61(2)", "74(1)", "74(3)"]
    context:
      hr: Uz prugu
      en: Beside the line
    roles: [driver, dispatcher, shunter]

  - id: pokusna-baliza
    name:
      hr: Oznaka za pokusnu balizu autostop uređaja
      en: Train stop test magnet marker
    title:
      hr: Pokusna baliza autostop uređaja
      en: Train stop test magnet
    about:
      hr: Signalna oznaka mjesta na kojem se ispituje autostop uređaj vučnog vozila.
      en: A marker for the place where a traction unit's automatic train stop is tested.
      refs: ["61(2)", "75(1)"]
    context:
      hr: Uz kolosijek
      en: Beside the track
    roles: [driver]
    placement:
      - hr: Stoji u ravnini balize.
        en: It stands level with the track magnet.
        refs: ["75(3)"]

  - id: oznaka-nevazeceg-signala
    name:
      hr: Oznaka da signal ne vrijedi
      en: Signal not in use marker
    title:
      hr: Signal ne vrijedi
      en: Signal not in use
    about:
      hr: Signalna oznaka za signale koji nisu u uporabi.
      en: A marker for signals that are not in use.
      refs: ["61(2)", "76(1)"]
    context:
      hr: Na signalu ili signalnoj oznaci
      en: On a signal or marker
    roles: [driver, dispatcher, shunter]
    placement:
      - hr: Stavlja se na ploču signala ili na njegove ručice.
        en: It is put on the signal's head or on its arms.
        refs: ["76(4)", "76(5)"]

entries:
  - id: mjesto-zaustavljanja
    kind: mjesto-zaustavljanja
    name: Mjesto zaustavljanja
    gloss: Stopping point
    variant:
      hr: bez broja
      en: without a number
    code: "50a"
    code_inferred: true
    refs: ["62(2)", "62(1)", "62(4)"]
    forms:
      - {figure: "106", ref: "62(2)", look: {type: stop-board}}
    says: [stop, stopping-place]
    gist:
      hr: Ovdje staje čelo putničkog vlaka, odnosno vučno vozilo na granici depoa.
      en: The head of a passenger train stops here, or a traction unit at a depot boundary.
    meaning:
      hr: >-
        Mjesto na kojem mora stati čelo putničkog vlaka ili, na granici depoa, vučno vozilo koje ulazi ili
        izlazi. Gdje postoji i oznaka s brojem, ovdje staju vlakovi dulji od toga broja.
      en: >-
        The place where the head of a passenger train must stop or, at a depot boundary, a traction unit going
        in or out. Where there is also a numbered marker, trains longer than that number stop here.
      refs: ["62(1)", "62(4)"]
    action:
      hr: >-
        Strojovođa zaustavlja čelo putničkog vlaka kod oznake. Pri ulasku u depo i izlasku iz njega kod oznake
        zaustavlja vučno vozilo.
      en: >-
        The driver stops a passenger train with its head at the marker. On entering or leaving a depot, the
        driver stops the traction unit there.
      refs: ["62(1)"]
    placement:
      - hr: Ako je to jedina oznaka, ne smije biti dalje od kraja perona ili uređene površine za putnike.
        en: >-
          If it is the only marker, it must be no further on than the end of the platform or the area laid out
          for passengers.
        refs: ["62(12)"]
      - hr: Stoji i ondje gdje kolodvorsko područje graniči s depoom vučnih vozila.
        en: It also stands where the station area borders a traction depot.
        refs: ["62(10)"]
    keywords: [slovo S, peron, stajalište, depo, stop board, platform, letter S]

  - id: mjesto-zaustavljanja-s-brojem
    kind: mjesto-zaustavljanja
    name: Mjesto zaustavljanja
    gloss: Stopping point
    variant:
      hr: s duljinom vlaka
      en: with a train length
    code: "50b"
    code_inferred: true
    refs: ["62(3)", "62(4)", "62(1)"]
    forms:
      - {figure: "107", ref: "62(3)", look: {type: stop-board, length: 150}}
    says: [stop, stopping-place, by-length]
    gist:
      hr: Ovdje staje čelo putničkog vlaka koji je kraći od navedene duljine.
      en: The head of a passenger train shorter than the stated length stops here.
    meaning:
      hr: >-
        Mjesto na kojem staje čelo putničkog vlaka kraćeg od upisane duljine. Broj ispod slova S duljina je
        vlaka u metrima.
      en: >-
        The place where the head of a passenger train shorter than the length shown stops. The number below
        the S is a train length in metres.
      refs: ["62(1)", "62(4)"]
    action:
      hr: Strojovođa kraćeg vlaka staje kod ove oznake, a strojovođa duljega kod oznake bez broja.
      en: >-
        The driver of a shorter train stops at this marker; the driver of a longer one, at the marker with no
        number.
      refs: ["62(4)"]
    notes:
      - hr: Pravilnik ne kaže gdje staje vlak čija je duljina točno jednaka broju.
        en: The rulebook does not say where a train of exactly that length stops.
        refs: ["62(4)"]
    keywords: [slovo S, duljina vlaka, peron, stajalište, stop board, train length, platform]

  - id: priblizavanje-stajalistu
    kind: oznaka-stajalista
    name: Približavanje stajalištu
    gloss: Approaching a halt
    code: "51"
    refs: ["63(2)", "63(1)"]
    forms:
      - {figure: "108", ref: "63(2)", look: {type: plate, face: three-slashes}}
    says: [priblizavanje-stajalistu]
    gist:
      hr: Na udaljenosti zaustavnog puta slijedi stajalište za putnike.
      en: A passenger halt lies one braking distance further on.
    meaning:
      hr: Upozorava da slijedi stajalište. Do mjesta zaustavljanja preostaje duljina zaustavnog puta.
      en: Warns that a halt lies ahead. The stopping point is one braking distance away.
      refs: ["63(1)", "63(3)"]
    keywords: [stanica, stajalište, tri kose crte, peron, halt ahead, station warning board]

  - id: mjesto-predsignala
    kind: predsignalna-opomenica
    name: Označavanje mjesta predsignala
    gloss: Location of a distant signal
    variant:
      hr: bez dodatne oznake
      en: with no extra mark
    code: "52a"
    code_inferred: true
    refs: ["64(3)", "64(1)", "64(2)"]
    forms:
      - {figure: "109", ref: "64(3)", look: {type: distant-board}}
    says: [distant-signal]
    also_true: [ocekuj-glavni-signal]
    gist:
      hr: Upozorava na signal koji najavljuje što pokazuje sljedeći glavni signal.
      en: Draws attention to a signal that announces what the next main signal shows.
    meaning:
      hr: >-
        Pokazuje gdje stoji predsignal, ili glavni signal koji predsignalizira glavni signal ispred
        skretničkog područja.
      en: >-
        Shows where a distant signal stands, or a main signal that announces a main signal protecting a switch
        area.
      refs: ["64(1)", "64(2)"]
    keywords: [opomenica, dva trokuta, pješčani sat, predsignal, distant board, hourglass]

  - id: mjesto-predsignala-sa-strelicom
    kind: predsignalna-opomenica
    name: Označavanje mjesta predsignala
    gloss: Location of a distant signal
    variant:
      hr: sa strelicom
      en: with an arrow
    code: "52b"
    code_inferred: true
    refs: ["64(4)", "64(3)", "64(1)"]
    forms:
      - {figure: "110", ref: "64(4)", caption: {hr: samo strelica, en: the arrow alone},
         look: {type: distant-board, arrow: left}}
      - {ref: "64(6)", from_text: true,
         caption: {hr: strelica iznad trokuta, en: the arrow above the triangle},
         look: {type: distant-board, triangle: true, arrow: right}}
    says: [distant-signal, one-branch]
    also_true: [ocekuj-glavni-signal]
    gist:
      hr: Upozorenje na predsignal koje vrijedi samo za jednu od odvojnih pruga.
      en: A warning of a distant signal; the warning holds for just one of the branching lines.
    meaning:
      hr: >-
        Označava mjesto predsignala, ali vrijedi samo za jednu od pruga koje se odvajaju. Strelica pokazuje
        prema toj pruzi.
      en: >-
        Marks a distant signal's location, but applies to only one of the lines that branch off. The arrow
        points towards that line.
      refs: ["64(1)", "64(4)"]
    placement:
      - hr: >-
          Stoji na zajedničkom dijelu pruge prije rasputnice ili u službenom mjestu iz kojega vode dvije ili
          više pruga.
        en: >-
          It stands on the shared stretch before a junction, or at a service point from which two or more
          lines branch.
        refs: ["64(4)"]
    keywords: [opomenica, strelica, rasputnica, odvojna pruga, distant board, arrow, junction]

  - id: mjesto-predsignala-s-trokutom
    kind: predsignalna-opomenica
    name: Označavanje mjesta predsignala
    gloss: Location of a distant signal
    variant:
      hr: s trokutom na vrhu
      en: with a triangle on top
    code: "52c"
    code_inferred: true
    refs: ["64(5)", "64(6)", "64(1)"]
    forms:
      - {figure: "111", ref: "64(5)", caption: {hr: samo trokut, en: the triangle alone},
         look: {type: distant-board, triangle: true}}
      - {ref: "64(6)", from_text: true,
         caption: {hr: strelica iznad trokuta, en: the arrow above the triangle},
         look: {type: distant-board, triangle: true, arrow: right}}
    says: [distant-signal, short-distance, one-branch]
    also_true: [ocekuj-glavni-signal]
    gist:
      hr: Ovaj signal najavljuje glavni signal koji je bliže od zaustavnog puta.
      en: This signal announces a main signal that is nearer than the braking distance.
    meaning:
      hr: >-
        Označava predsignal ili glavni signal od kojega do predsignaliziranoga glavnog signala ima manje od
        propisanog zaustavnog puta.
      en: >-
        Marks a distant or main signal that is less than the prescribed braking distance from the main signal
        it announces.
      refs: ["64(1)", "64(5)"]
    notes:
      - hr: I trokut ima reflektirajući sloj.
        en: The triangle is reflective too.
        refs: ["64(5)"]
      - hr: Ako opomenica vrijedi samo za jednu odvojnu prugu, strelica prema toj pruzi dolazi iznad trokuta.
        en: >-
          If the marker applies to just one branching line, the arrow towards that line goes above the
          triangle.
        refs: ["64(4)", "64(6)"]
    keywords: [opomenica, trokut, skraćeni zaustavni put, predsignal, distant board, short braking distance]

  - id: ocekuj-glavni-signal
    kind: objavnica
    name: Očekuj glavni signal
    gloss: Expect a main signal
    code: "53"
    refs: ["65(2)", "65(1)"]
    forms:
      - {figure: "112", ref: "65(2)", look: {type: plate, face: level-line-boards}}
    says: [main-signal-ahead]
    gist:
      hr: Vlak se približava glavnom signalu koji nema svoj predsignal.
      en: The train is nearing a main signal that has no distant signal of its own.
    meaning:
      hr: Upozorava da slijedi glavni signal koji nema predsignala. Ne rabi se za izlazne signale.
      en: Warns of a main signal ahead that has no distant signal. It is not used for exit signals.
      refs: ["65(1)"]
    placement:
      - hr: >-
          Ploča s jednom crtom udaljena je od signala za duljinu zaustavnog puta. Ploča s dvjema crtama 100
          m je prije nje, a ploča s trima još 100 m prije.
        en: >-
          The one-stripe board is a braking distance before the signal. The two-stripe board comes 100 m
          before it, and the three-stripe board 100 m before that.
        refs: ["65(6)", "65(7)"]
    keywords: [objavnice, vodoravne crte, tri ploče, bez predsignala, countdown boards, horizontal stripes]

  - id: ocekuj-predsignal
    kind: objavnica
    name: Očekuj predsignal
    gloss: Expect a distant signal
    variant:
      hr: bez crvenih strelica
      en: without red arrows
    code: "54"
    code_inferred: true
    refs: ["65(4)", "65(3)"]
    forms:
      - {figure: "113", ref: "65(4)", look: {type: plate, face: slanting-line-boards}}
    says: [distant-signal]
    gist:
      hr: Vlak se približava predsignalu, do kojega ima najviše nekoliko stotina metara.
      en: The train is nearing a distant signal, a few hundred metres ahead at most.
    meaning:
      hr: Upozorava da slijedi predsignal i odbrojava udaljenost do njega, po 100 m za svaku crtu.
      en: Warns of a distant signal ahead and counts down the distance to it, 100 m for each stripe.
      refs: ["65(3)", "65(8)"]
    placement:
      - hr: >-
          Tri ploče stoje 300, 200 i 100 m ispred predsignala. Vlak najprije prolazi onu s trima crtama,
          zatim s dvjema i na kraju s jednom.
        en: >-
          The three boards stand 300, 200 and 100 m before the distant signal. A train passes the one with
          three stripes first, then two, then one.
        refs: ["65(6)", "65(8)"]
    keywords: [objavnice, kose crte, tri ploče, predsignal, countdown boards, diagonal stripes]

  - id: ocekuj-predsignal-elektrificirana-pruga
    kind: objavnica
    name: Očekuj predsignal
    gloss: Expect a distant signal
    variant:
      hr: ispred elektrificirane pruge
      en: before an electrified line
    code: "55"
    code_inferred: true
    refs: ["65(5)", "65(4)", "65(3)"]
    forms:
      - {figure: "114", ref: "65(5)", look: {type: plate, face: lightning-boards}}
    says: [distant-signal, electrified]
    gist:
      hr: Vlak se približava predsignalu, a ujedno i elektrificiranoj pruzi.
      en: The train is nearing a distant signal, and an electrified line as well.
    meaning:
      hr: >-
        Upozorava da slijedi predsignal. Izlomljene crvene strelice dodaju da se vlak približava
        elektrificiranoj pruzi.
      en: >-
        Warns of a distant signal ahead. The red zigzag arrows add that the train is approaching an
        electrified line.
      refs: ["65(3)", "65(5)"]
    placement:
      - hr: >-
          Tri ploče stoje 300, 200 i 100 m ispred predsignala. Vlak najprije prolazi onu s trima crtama,
          zatim s dvjema i na kraju s jednom.
        en: >-
          The three boards stand 300, 200 and 100 m before the distant signal. A train passes the one with
          three stripes first, then two, then one.
        refs: ["65(6)", "65(8)"]
    keywords: [objavnice, munja, crvena strelica, struja, kontaktna mreža, countdown boards, lightning]

  - id: zastitni-signal
    kind: oznaka-zastitnog-signala
    name: Zaštitni signal
    gloss: Protecting signal
    code: "56"
    refs: ["66(3)", "66(1)"]
    forms:
      - {figure: "115", ref: "66(3)", from_text: true, look: {type: plate, face: letter-z}}
    says: [zastitni-signal]
    gist:
      hr: Ovaj prostorni signal odjavnice ujedno štiti neko mjesto na pruzi.
      en: This block post's block signal also protects a place on the line.
    meaning:
      hr: Upozorava osoblje vučnog vozila da ovaj signal odjavnice nije samo prostorni nego i zaštitni.
      en: Warns the driver that this block post signal is not only a block signal but a protecting signal too.
      refs: ["66(1)"]
    notes:
      - hr: Slovo Z ima reflektirajući sloj.
        en: The letter Z has a reflective coating.
        refs: ["66(3)"]
    keywords: [slovo Z, odjavnica, prostorni signal, letter Z, block post]

  - id: pazi-zeljeznicko-cestovni-prijelaz
    kind: opomenica-prijelaza
    name: Pazi, željezničko-cestovni prijelaz
    gloss: Attention, level crossing
    code: "57"
    refs: ["67(2)", "67(1)", "67(4)"]
    forms:
      - {figure: "116", ref: "67(2)", caption: {hr: stup, en: post}, look: {type: post, paint: red-white}}
      - {figure: "116", ref: "67(2)", caption: {hr: ploča, en: plate},
         look: {type: post, paint: red-white, plate: true}}
    says: [pazi, crossing-without-equipment]
    gist:
      hr: "Slijedi prijelaz bez uređaja za osiguranje: sirenom se upozorava sve do njega."
      en: "A level crossing with no equipment lies ahead: keep sounding the horn up to it."
    meaning:
      hr: >-
        Vlak se približava prijelazu bez uređaja za osiguranje, pa sudionike u cestovnom prometu treba
        upozoriti sirenom.
      en: >-
        The train is nearing a level crossing with no protection equipment, so road users must be warned with
        the horn.
      refs: ["67(1)", "67(4)"]
    action:
      hr: >-
        Strojovođa kod oznake daje »Pazi« i ponavlja ga više puta do prijelaza. Kod guranog vlaka na to ga
        pred oznakom zviždaljkom upozorava osoblje na čelu, a on zatim više puta daje »Pazi«.
      en: >-
        The driver sounds »Pazi« at the marker and repeats it several times up to the crossing. On a propelled
        train the crew at the head prompt this with a whistle as they near the marker, and the driver then
        sounds »Pazi« several times.
      refs: ["67(4)", "67(5)", "59(1)"]
    notes:
      - hr: >-
          Ovo vrijedi samo za prijelaz bez uređaja. Neosiguranim se smatra i prijelaz čiji je uređaj u kvaru,
          ali ondje sirena nije dovoljna: vlak mora i stati ispred prijelaza.
        en: >-
          This holds only for a crossing with no equipment. One whose equipment has failed also counts as
          unprotected, but there the horn is not enough: the train must also stop short of it.
        refs: ["67(1)", "37(4)", "38(2)", "59(1)"]
    keywords: [crveno-bijeli stup, cesta, bez rampe, truba, ŽCP, whistle board, open crossing]

  - id: mjesto-rada-na-pruzi
    kind: opomenica-radova
    name: Mjesto rada na pruzi
    gloss: Work site on the line
    refs: ["68(2)", "68(1)"]
    forms:
      - {figure: "117", ref: "68(2)", look: {type: plate, face: worker}}
    says: [pazi, works]
    gist:
      hr: "Slijede radovi uz kolosijek ili na njemu: sirenom se upozorava sve do njih."
      en: "People are working on the track ahead: keep sounding the horn up to them."
    meaning:
      hr: Upozorava da se na pruzi ispred vlaka radi i da nailazak treba najaviti sirenom.
      en: Warns that work is going on ahead, and that the train must be announced with the horn.
      refs: ["68(1)"]
    action:
      hr: Strojovođa kod oznake daje »Pazi« i ponavlja ga više puta dok ne stigne do mjesta rada.
      en: The driver sounds »Pazi« at the marker and repeats it several times until the work site is reached.
      refs: ["68(1)", "59(1)"]
    keywords: [radovi, radnik, gradilište, kramp, truba, track works, workman]

  - id: nagib-pruge
    kind: oznaka-nagiba
    name: Nagib pruge
    gloss: Gradient
    listed_as: Oznaka nagiba pruge
    code: "58"
    refs: ["69(2)", "69(1)", "69(3)"]
    forms:
      - {figure: "118", ref: "69(2)", caption: {hr: uspon, en: rising},
         look: {type: gradient-board, slope: rising, gradient: 3, length: 607}}
      - {figure: "118", ref: "69(2)", caption: {hr: pad, en: falling},
         look: {type: gradient-board, slope: falling, gradient: 5, length: 1520}}
      - {figure: "118", ref: "69(2)", caption: {hr: horizontala, en: level},
         look: {type: gradient-board, slope: level, length: 1000}}
    says: [nagib-pruge]
    gist:
      hr: Kazuje slijedi li uspon, pad ili horizontala, koliko strmo i koliko dugo.
      en: Tells whether the line rises, falls or is level, how steeply and for how long.
    meaning:
      hr: >-
        Bijelo polje s vrhom prema gore znači uspon, s vrhom prema dolje pad, a pravokutno horizontalu.
        Crveni broj označava nagib u promilima, a crni duljinu dionice u metrima.
      en: >-
        A white field pointing up means a rise, one pointing down a fall, and a rectangular one level track.
        The red number is the gradient in per mille; the black one is the section's length in metres.
      refs: ["69(1)", "69(2)", "69(3)"]
    keywords: [uspon, pad, promili, padokaz, nizbrdica, gradient post, slope, incline]

  - id: kilometarska-i-hektometarska-oznaka
    kind: kilometarska-oznaka
    name: Kilometarska i hektometarska oznaka
    gloss: Kilometre and hectometre marker
    listed_as: Kilometarske i hektometarske oznake
    code: "59"
    refs: ["70(2)", "70(1)"]
    forms:
      - {figure: "119", ref: "70(2)", from_text: true,
         caption: {hr: kilometarska oznaka, en: kilometre marker}, look: {type: chainage, kilometre: 425}}
      - {figure: "119", ref: "70(2)", from_text: true,
         caption: {hr: hektometarska oznaka, en: hectometre marker}, look: {type: chainage, hectometre: 6}}
    says: [chainage]
    also_true: [stara-hektometarska-oznaka]
    gist:
      hr: Kazuje koliko je ovo mjesto udaljeno od točke od koje se pruga mjeri.
      en: Tells how far this place is from the point where the line's measuring starts.
    meaning:
      hr: >-
        Pokazuje udaljenost od početne točke stacioniranja. Broj na ploči označava kilometar i čita se
        odozgo prema dolje, a broj na stupiću hektometar.
      en: >-
        Shows the distance from the line's zero point. The number on the board is the kilometre, read from the
        top down; the number on the small post is the hectometre.
      refs: ["70(1)", "70(2)"]
    keywords: [kilometraža, stacionaža, stupić, kilometar, milepost, chainage, kilometre post]

  - id: pocetak-potiskivanja
    kind: potiskivanje
    name: Početak potiskivanja
    gloss: Start of banking
    code: "60"
    refs: ["71(2)", "71(4)"]
    forms:
      - {figure: "120", ref: "71(2)", look: {type: plate, face: triangle-up}}
    says: [pazi, banking-begins]
    gist:
      hr: Nakon znakova sirenom stražnja lokomotiva ovdje počinje potiskivati vlak.
      en: After an exchange of horn signs, the rear locomotive starts banking the train here.
    meaning:
      hr: Označava mjesto od kojega potiskivalica potiskuje vlak.
      en: Marks the place from which the banking locomotive pushes the train.
      refs: ["71(1)", "71(4)"]
    action:
      hr: >-
        Strojovođa na čelu kod oznake dvaput daje »Pazi«. Strojovođa potiskivalice odgovara istim znakom i
        počinje potiskivati.
      en: >-
        At the marker the leading driver sounds »Pazi« twice. The banking driver answers in kind and starts to
        push.
      refs: ["71(4)", "59(1)"]
    sighting:
      - hr: Bez oborina i magle mora se vidjeti s barem 100 m.
        en: With no precipitation or fog, it must be visible from at least 100 m.
        refs: ["71(6)"]
    keywords: [potiskivalica, guranje, trokut prema gore, uspon, banker, helper engine]

  - id: zavrsetak-potiskivanja
    kind: potiskivanje
    name: Završetak potiskivanja
    gloss: End of banking
    code: "61"
    refs: ["71(3)", "71(5)"]
    forms:
      - {figure: "121", ref: "71(3)", look: {type: plate, face: triangle-down}}
    says: [pazi, banking-ends]
    gist:
      hr: Nakon znakova sirenom stražnja lokomotiva ovdje prestaje potiskivati vlak.
      en: After an exchange of horn signs, the rear locomotive stops banking the train here.
    meaning:
      hr: Označava mjesto na kojem potiskivalica prestaje potiskivati vlak.
      en: Marks the place where the banking locomotive stops pushing the train.
      refs: ["71(1)", "71(5)"]
    action:
      hr: >-
        Strojovođa na čelu kod oznake triput daje »Pazi«. Strojovođa potiskivalice ponavlja znak kada sam dođe
        do oznake i prestaje potiskivati.
      en: >-
        At the marker the leading driver sounds »Pazi« three times. On reaching the marker, the banking driver
        repeats the sign and stops pushing.
      refs: ["71(5)", "59(1)"]
    keywords: [potiskivalica, kraj potiskivanja, trokut prema dolje, banker, helper engine]

  - id: ulazi-u-slobodni-profil
    kind: slobodni-profil
    name: Ulazi u slobodni profil
    gloss: Intrudes into the clearance gauge
    listed_as: Oznaka za predmet koji ulazi u slobodni profil pruge
    code: "62"
    refs: ["72(2)", "72(1)"]
    forms:
      - {figure: "122", ref: "72(2)", look: {type: plate, face: zigzag}}
    says: [ulazi-u-slobodni-profil]
    gist:
      hr: Objekt ili predmet zadire u prostor koji oko kolosijeka mora biti prazan.
      en: A structure or object juts into the space that must be kept clear around the track.
    meaning:
      hr: Upozorava željezničko osoblje da označeni objekt ili predmet zadire u slobodni profil pruge.
      en: Warns railway staff that the marked structure or object intrudes into the line's clearance gauge.
      refs: ["72(1)"]
    notes:
      - hr: Bijelo polje s crvenom crtom ima reflektirajući sloj.
        en: The white field with the red line has a reflective coating.
        refs: ["72(2)"]
    keywords: [gabarit, cik-cak, izlomljena crta, prepreka, limited clearance, zigzag, loading gauge]

  - id: pocetak-izoliranog-preklopa
    kind: izolirani-preklop
    name: Početak izoliranog preklopa
    gloss: Start of insulated overlap
    refs: ["73(2)", "73(1)", "73(4)"]
    forms:
      - {figure: "123", ref: "73(2)", look: {type: plate, face: red-l}}
    says: [pocetak-izoliranog-preklopa]
    gist:
      hr: Ovdje počinje dio koji dijeli kontaktnu mrežu službenog mjesta od pružne.
      en: The stretch dividing a station's overhead line from the open line's begins here.
    meaning:
      hr: >-
        Označava gdje počinje izolirani preklop, granica između kontaktne mreže službenog mjesta i otvorene
        pruge.
      en: >-
        Marks the start of the insulated overlap, the boundary between the overhead line of a service point
        and that of the open line.
      refs: ["73(1)"]
    placement:
      - hr: >-
          U svakom smjeru vožnje nalazi se na prvom mjestu zatezanja voznog voda preklopa: na zateznom stupu,
          konzoli ili nosaču opreme krutog portala.
        en: >-
          In each direction it is at the first anchoring point of the overlap's contact line: an anchor mast,
          a cantilever or a rigid portal's equipment support.
        refs: ["73(4)"]
    keywords: [slovo L, crveno L, kontaktna mreža, vozni vod, catenary, air gap, letter L]

  - id: kraj-izoliranog-preklopa
    kind: izolirani-preklop
    name: Kraj izoliranog preklopa
    gloss: End of insulated overlap
    code: "63"
    refs: ["73(3)", "73(1)", "73(5)"]
    forms:
      - {figure: "124", ref: "73(3)", look: {type: plate, face: inverted-l}}
    says: [kraj-izoliranog-preklopa]
    gist:
      hr: Ovdje završava dio koji dijeli kontaktnu mrežu službenog mjesta od pružne.
      en: The stretch dividing a station's overhead line from the open line's ends here.
    meaning:
      hr: >-
        Označava gdje završava izolirani preklop, granica između kontaktne mreže službenog mjesta i otvorene
        pruge.
      en: >-
        Marks the end of the insulated overlap, the boundary between the overhead line of a service point and
        that of the open line.
      refs: ["73(1)"]
    placement:
      - hr: >-
          U svakom smjeru vožnje nalazi se na posljednjem mjestu zatezanja voznog voda preklopa: na zateznom
          stupu, konzoli ili nosaču opreme krutog portala.
        en: >-
          In each direction it is at the last anchoring point of the overlap's contact line: an anchor mast, a
          cantilever or a rigid portal's equipment support.
        refs: ["73(5)"]
    keywords: [obrnuto L, bijelo L, kontaktna mreža, vozni vod, catenary, air gap, inverted L]

  - id: mjesto-telefona
    kind: oznaka-telefona
    name: Mjesto na kojemu je telefon
    gloss: Location of a telephone
    refs: ["74(2)", "74(1)"]
    forms:
      - {figure: "125", ref: "74(2)", look: {type: plate, face: letter-t}}
    says: [telephone]
    gist:
      hr: Pokazuje gdje se uz prugu nalazi ormarić iz kojega se može telefonirati.
      en: Shows where to find a lineside cabinet from which a call can be made.
    meaning:
      hr: Označava ormarić s telefonom.
      en: Marks a cabinet that holds a telephone.
      refs: ["74(1)"]
    placement:
      - hr: Nalazi se na samom telefonskom ormariću.
        en: It is on the telephone cabinet itself.
        refs: ["74(2)"]
    keywords: [slovo T, telefonski ormarić, narančasto, lineside phone, letter T]

  - id: smjer-prema-telefonu
    kind: oznaka-telefona
    name: Smjer prema najbližem telefonu
    official: false
    gloss: Direction of the nearest telephone
    refs: ["74(3)"]
    forms:
      - {ref: "74(3)", from_text: true, look: {type: arrow, arrow: right}}
    says: [telephone, direction]
    gist:
      hr: Pokazuje na koju stranu treba poći da bi se najprije stiglo do telefona.
      en: Shows which way to go in order to reach a telephone soonest.
    meaning:
      hr: Strelica pokazuje na kojoj je strani najbliži telefon.
      en: The arrow shows in which direction the nearest telephone lies.
      refs: ["74(3)"]
    placement:
      - hr: Nalazi se na stupovima kontaktne mreže, dakle samo na elektrificiranim prugama.
        en: It is on the overhead line masts, and so only on electrified lines.
        refs: ["74(3)"]
    keywords: [crna strelica, stup kontaktne mreže, telefon, lineside phone, black arrow]

  - id: pokusna-baliza-as
    kind: pokusna-baliza
    name: Pokusna baliza AS
    gloss: AS test magnet
    code: "64"
    refs: ["75(2)", "75(1)"]
    forms:
      - {figure: "126", ref: "75(2)", look: {type: plate, face: balise-text}}
    says: [pokusna-baliza-as]
    gist:
      hr: Ovdje se provjerava radi li autostop uređaj na vučnom vozilu.
      en: This is where the traction unit's automatic train stop is checked.
    meaning:
      hr: >-
        Upozorava osoblje vučnog vozila da se na ovome mjestu ispituje radi li autostop uređaj njihova vozila.
      en: Warns the driver that the unit's automatic train stop equipment is tested at this spot.
      refs: ["75(1)"]
    keywords: [autostop, Indusi, baliza, magnet, test balise, train stop]

  - id: signal-ne-vrijedi
    kind: oznaka-nevazeceg-signala
    name: Signal ne vrijedi
    gloss: Signal not in use
    code: "65"
    refs: ["76(2)", "76(1)", "76(3)"]
    forms:
      - {figure: "127", ref: "76(2)", from_text: true, look: {type: plate, face: white-cross}}
    says: [signal-ne-vrijedi]
    gist:
      hr: Ovaj signal još nije pušten u rad ili je stavljen izvan uporabe.
      en: This signal has not yet been commissioned, or has been taken out of use.
    meaning:
      hr: >-
        Označeni signal nije u uporabi. Oznaku moraju nositi novi signali prije puštanja u redovan rad i
        signali izvan uporabe. Oni se i zasjenjuju, a osoblje vlaka o tome ne dobiva obavijest.
      en: >-
        The marked signal is not in use. New signals not yet in regular service and signals taken out of use
        must carry the marker. They are also covered, and train staff are not notified.
      refs: ["76(1)", "76(3)"]
    notes:
      - hr: >-
          Ploča svjetlosnog signala zastire se neprozirnim materijalom da se ne vidi nijedan znak. Likovnom
          glavnom signalu ručice se, uz ovu oznaku, spuštaju okomito.
        en: >-
          A light signal's head is covered with opaque material so that no sign can show. A semaphore's arms
          are lowered to the vertical, in addition to this marker.
        refs: ["76(6)"]
      - hr: Zasjeniti se mora i manevarski signal za zaštitu voznog puta koji je u kvaru.
        en: A faulty route-protecting shunting signal must be covered as well.
        refs: ["76(7)"]
      - hr: >-
          Nevažeći signali nisu osvijetljeni, a svjetlosni su u pokusnom radu zasjenjeni. Tijelo nadležno za
          sigurnost može upravitelju infrastrukture na zahtjev iznimno odobriti pokusnu dionicu s otkrivenim
          signalima. Upravitelj tada propisuje posebne sigurnosne uvjete i javlja ih prijevoznicima.
        en: >-
          Signals not in use are unlit, and light signals on trial are covered. At the infrastructure
          manager's request, the safety authority may exceptionally allow a trial section with uncovered
          signals. The manager then sets special safety conditions and notifies the railway undertakings.
        refs: ["76(8)"]
      - hr: >-
          Oznaku dobivaju i nevažeće objavnice, pokazivači, signalne oznake te signali za ograničenje brzine,
          elektrovuču i granicu manevriranja. Ako će biti izvan uporabe dulje od 15 dana, uklanjaju se.
        en: >-
          Countdown markers, indicators, other markers, and speed restriction, electric traction and limit of
          shunt signals get it too when they do not apply. If they will be out of use for more than 15 days,
          they are removed.
        refs: ["76(9)"]
      - hr: >-
          Iznimka je štitni signal: kada on ne vrijedi, strojovođa i ostalo osoblje kojega se to tiče dobivaju
          pisanu obavijest.
        en: >-
          The protecting disc signal is an exception: when it is not in use, the driver and other staff
          concerned are told in writing.
        refs: ["84(9)"]
    keywords: [križ, prekriženi signal, iks, nevažeći, ugašen, white cross, out of use]
