# The rule pages of the Croatian signal rulebook: what it says beyond the signs themselves.

- id: pojmovi
  title:
    hr: Pojmovi
    en: Terms
  summary:
    hr: Pravilnik određuje 24 pojma o prugama, brzinama, osoblju i vozilima.
    en: The rulebook defines 24 terms for lines, speeds, staff and vehicles.
  refs: ["2"]
  keywords: [definicije, rječnik, nazivi, što znači, definitions, glossary, terms]
  sections:
    - heading:
        hr: Pruge i kolosijeci
        en: Lines and tracks
      points:
        - term:
            hr: Jednokolosiječna pruga
            en: Single-track line
          hr: Na otvorenoj pruzi ima samo jedan kolosijek. Vlakovi njime voze u jednom smjeru ili u
            oba.
          en: It has only one track on the open line. Trains use it in one direction or in both.
          refs: [2(1)]
        - term:
            hr: Dvokolosiječna pruga
            en: Double-track line
          hr: >-
            Na otvorenoj pruzi ima dva kolosijeka, a svakom je smjeru određen njegov, pravilan kolosijek.
            Vlak koji vozi protivno određenom smjeru vozi po nepravilnom kolosijeku.
          en: >-
            It has two tracks on the open line, and each direction is assigned its own, the proper track.
            A train that runs against the assigned direction is on the wrong track.
          refs: [2(2)]
        - term:
            hr: Usporedne pruge
            en: Parallel lines
          hr: >-
            Najmanje dvije pruge koje leže jedna pokraj druge, a promet svake od njih neovisan je o
            ostalima.
          en: Two or more lines that lie side by side, each with traffic independent of the others.
          refs: [2(3)]
        - term:
            hr: Početak i kraj pruge
            en: Start and end of a line
          hr: >-
            Mjesto odakle pruga polazi ili gdje završava, određeno službenim mjestom ili kilometarskim
            položajem.
          en: The place where a line begins or finishes, given as a service point or a kilometre position.
          refs: [2(4)]
        - term:
            hr: Desna ili lijeva strana pruge
            en: Right or left side of the line
          hr: Strana koja se određuje pogledom od početka pruge prema njezinu kraju, kamo god vlak vozio.
          en: >-
            The side as seen when looking from the line's start towards its end, whichever way the train
            runs.
          refs: [2(5)]
        - term:
            hr: Desna ili lijeva strana kolosijeka
            en: Right or left side of the track
          hr: Strana koja se određuje pogledom u smjeru vožnje.
          en: The side as seen when looking in the direction of travel.
          refs: [2(6)]
        - term:
            hr: Desnostrani promet
            en: Right-hand running
          hr: >-
            Način vožnje na dvokolosiječnoj pruzi pri kojem se vlak drži kolosijeka koji mu je u smjeru
            kretanja zdesna.
          en: >-
            Working a double-track line so that each train keeps to the track on its right in the direction
            of travel.
          refs: [2(7)]
        - term:
            hr: Obostrani promet
            en: Bidirectional running
          hr: >-
            Način vožnje na dvokolosiječnoj pruzi čiji signalno-sigurnosni uređaji omogućuju da se u
            istom smjeru vozi po oba kolosijeka. Kolosijek koji predviđa vozni red zove se redovan,
            a drugi susjedni.
          en: >-
            Working a double-track line whose signalling lets trains of one direction use both tracks.
            The track that the timetable provides for is the regular track, and the other is the adjacent
            track.
          refs: [2(8)]
    - heading:
        hr: Brzine i kočenje
        en: Speeds and braking
      points:
        - term:
            hr: Dopuštena brzina
            en: Permitted speed
          hr: >-
            Gornja granica brzine za prugu ili pružnu dionicu, koja ovisi o tehničkom stanju pruge i
            stoji u registru infrastrukture. Dionica obuhvaća barem jedan međukolodvorski razmak.
          en: >-
            The top speed for a line or line section, which depends on the line's technical condition
            and is entered in the infrastructure register. A section spans at least the gap between
            two stations.
          refs: [2(9)]
        - term:
            hr: Ograničena brzina
            en: Restricted speed
          hr: >-
            Niža je od dopuštene i vrijedi na dijelu pruge zbog njegova tehničkog stanja ili na skretnicama
            zbog njihove konstrukcije i osiguranja. Propisuje ju vozni red, pokazuju je glavni signali
            ili signali za ograničenje brzine, a brže se ondje ne smije voziti.
          en: >-
            It is below the permitted speed, and applies on part of a line because of its technical
            condition, or over switches because of how they are built and secured. The timetable prescribes
            it, main signals or speed restriction signals show it, and no train may go faster there.
          refs: [2(10)]
        - term:
            hr: Smanjena brzina
            en: Reduced speed
          hr: >-
            Privremena brzina zbog radova ili tehničkog stanja pruge, niža od dopuštene ili ograničene.
            Nema je u voznom redu, a vožnja njome zove se lagana vožnja.
          en: >-
            A temporary speed, due to works or the line's technical condition, below the permitted or
            the restricted speed. It is not in the timetable, and travelling at it is called slow running.
          refs: [2(11)]
        - term:
            hr: Najveća dopuštena brzina vlaka
            en: Maximum permitted train speed
          hr: >-
            Granica koju pojedini vlak ne smije prijeći na pruzi ili dijelu pruge. Određuju je vozni
            red, pisani nalog ili signali.
          en: >-
            The limit that a given train may not exceed on a line or part of it. The timetable, a written
            order or signals set it.
          refs: [2(12)]
        - term:
            hr: Zaustavni put
            en: Braking distance
          hr: >-
            Propisana najveća duljina na kojoj vlak potpunim kočenjem mora stati iz najveće dopuštene
            brzine: 700, 1000 ili 1500 m, već prema brzini na pruzi. Za prugu ili dionicu utvrđuje ju
            upravitelj infrastrukture i objavljuje u registru infrastrukture.
          en: >-
            The prescribed greatest length in which a train must stop from its maximum permitted speed
            under full braking: 700, 1000 or 1500 m, according to line speed. The infrastructure manager
            sets it for a line or section and publishes it in the infrastructure register.
          refs: [2(13)]
    - heading:
        hr: Osoblje
        en: Staff
      points:
        - term:
            hr: Kolodvorsko osoblje
            en: Station staff
          hr: Prometni radnici koji u kolodvoru sudjeluju u prometu vlakova i drugih željezničkih vozila.
          en: >-
            The operating workers at a station who take part in the movement of trains and other railway
            vehicles.
          refs: [2(14)]
        - term:
            hr: Prometnik vlakova
            en: Dispatcher
          hr: >-
            Radnik koji u kolodvoru i međukolodvorskim odsjecima regulira promet tako da se vlakovi
            i željeznička vozila kreću sigurno.
          en: >-
            The worker who regulates the safe movement of trains and railway vehicles in a station and
            in the sections between stations.
          refs: [2(15)]
        - term:
            hr: TK-dispečer
            en: Remote-control dispatcher
          hr: Radnik koji na daljinu vodi i regulira promet vlakova na pruzi s telekomandom.
          en: >-
            The worker who runs and regulates train traffic from a distance, on a line with centralised
            traffic control.
          refs: [2(16)]
        - term:
            hr: Osoblje vlaka
            en: Train crew
          hr: Vlakopratno osoblje i osoblje vučnog vozila zajedno.
          en: The on-board staff and the traction unit crew together.
          refs: [2(17)]
        - term:
            hr: Vlakopratno osoblje
            en: On-board staff
          hr: Vlakovođa te manevristi ili kondukteri koji rade na istom vlaku.
          en: The chief guard and the shunters or conductors who work on the same train.
          refs: [2(18)]
        - term:
            hr: Osoblje vučnog vozila
            en: Traction unit crew
          hr: Strojovođa i njegov pomoćnik.
          en: The driver and the driver's assistant.
          refs: [2(19)]
        - term:
            hr: Osoblje pruge
            en: Line staff
          hr: >-
            Odjavničar i čuvar prijelaza, bio to željezničko-cestovni prijelaz ili pješački prijelaz
            preko pruge.
          en: >-
            The block post keeper and the keeper of a crossing, whether a level crossing for road traffic
            or one for pedestrians.
          refs: [2(20)]
        - term:
            hr: Odjavničar
            en: Block post keeper
          hr: >-
            Radnik uključen u reguliranje vlakova koji slijede jedan za drugim u odjavnom razmaku.
          en: The worker who helps to regulate trains that follow one another at block post spacing.
          refs: [2(21)]
        - term:
            hr: Čuvar prijelaza
            en: Crossing keeper
          hr: Radnik koji pomaže osigurati željeznički promet ondje gdje prugu prelaze cesta ili pješaci.
          en: The worker who helps to secure railway traffic where a road or footpath crosses the line.
          refs: [2(22)]
    - heading:
        hr: Vozila
        en: Vehicles
      points:
        - term:
            hr: Vodeće vozilo
            en: Leading vehicle
          hr: Vozilo koje je prvo u smjeru vožnje i iz kojega se vlak vozi i koči.
          en: >-
            The vehicle that is first in the direction of travel, and from which the train is driven
            and braked.
          refs: [2(23)]
        - term:
            hr: Pružno vozilo
            en: On-track vehicle
          hr: >-
            Željezničko vozilo posebne namjene za čiju vožnju između dvaju kolodvora ne vrijede uvjeti
            ni za vlakove ni za manevarske sastave.
          en: >-
            A special-purpose railway vehicle that, between two stations, runs neither under the
            conditions for trains nor under those for shunting movements.
          refs: [2(24)]

- id: nacela
  title:
    hr: Temeljna načela
    en: Basic principles
  summary:
    hr: >-
      Što su signal, signalni znak i signalna oznaka, gdje stoje i što učiniti kada znak nije jasan.
    en: >-
      What a signal, a sign and a marker are, where they stand, and what to do when a sign is unclear.
  refs: ["3", "1"]
  keywords: [temeljne odredbe, opća pravila, nejasan signal, sumnja, strana kolosijeka, ETCS, principles,
    unclear signal, doubt]
  sections:
    - heading:
        hr: Postupanje po znakovima
        en: Acting on signs
      points:
        - hr: >-
            Znak treba dati tako da ga onaj komu je namijenjen primi na vrijeme, razumije jasno i u
            cijelosti te može po njemu postupiti.
          en: >-
            A sign must be given so that the staff it is meant for get it in time, understand it clearly
            and fully, and can act on it.
          refs: [3(25)]
        - hr: >-
            Što znak zapovijeda, mora se izvršiti. Iznimka je samo zapovijed čije bi izvršenje ugrozilo
            promet ili ljude.
          en: >-
            What a sign orders must be done. The only exception is an order that would endanger traffic
            or people if carried out.
          refs: [3(26)]
        - hr: >-
            U dvojbi vrijedi sigurnije značenje. To se odnosi na nepropisan ili nejasan znak, na više
            znakova različita značenja na istom signalu, na proturječne znakove i na znak koji se ne
            može pouzdano prepoznati.
          en: >-
            In doubt, the safer meaning applies. This covers an irregular or unclear sign, several signs
            of different meaning on one signal, contradictory signs, and a sign that cannot be made
            out for certain.
          refs: [3(27)]
        - hr: >-
            Svaki radnik u prometu, a osobito strojovođa, odmah prijavljuje neispravan signal ili oznaku
            i svaku drugu nepravilnost. Javlja se prometniku vlakova u prvom kolodvoru odnosno TK-dispečeru.
          en: >-
            Every worker in railway traffic, the driver above all, reports a faulty signal or marker,
            or any other irregularity, at once. The report goes to the dispatcher at the first station
            or to the remote-control dispatcher.
          refs: [3(28)]
    - heading:
        hr: Signal, znak i oznaka
        en: Signal, sign and marker
      points:
        - hr: >-
            Signal je sredstvo, a signalni znak ono što se njime pokazuje ili daje. Znak može zapovijedati
            ili upozoravati.
          en: A signal is the device, and a sign is what it shows or gives. A sign can order or warn.
          refs: [3(1), 3(6)]
        - hr: >-
            Tri su vrste signala. Stalni je ugrađen na svojem mjestu, prijenosni se premješta, a ručnim
            se daju ručni znakovi.
          en: >-
            There are three sorts of signal. A fixed one is installed in its place, a portable one is
            moved about, and a hand one gives hand signs.
          refs: [3(2), 3(3)]
        - hr: >-
            Znakovi služe brzom i pouzdanom sporazumijevanju osoblja. Govore o vožnji vlakova i manevriranju,
            o tome smije li se preko nekog mjesta, kakvo je stanje pruge i treba li usporiti.
          en: >-
            Signs let staff communicate quickly and reliably. They deal with train movements and shunting,
            whether a place may be passed, the state of the line and the need to slow down.
          refs: [3(4)]
        - hr: >-
            Signalna oznaka ugrađuje se da obilježi osobito važno mjesto na pruzi ili u službenom mjestu
            ili da na njega upozori.
          en: >-
            A marker is installed to mark, or warn of, a particularly important place on the line or
            at a service point.
          refs: [3(5)]
    - heading:
        hr: Jednoznačni, dvoznačni i redovni znak
        en: One-meaning, two-meaning and regular signs
      signs: [slobodno, slobodno-ocekuj-slobodno-ili-oprezno]
      points:
        - hr: Znakovi su jednoznačni ili dvoznačni. Jednoznačni ima samo jedno značenje.
          en: Signs are one-meaning or two-meaning. A one-meaning sign says one thing only.
          refs: [3(7), 3(8)]
        - hr: >-
            Dvoznačni znak kaže dvoje odjednom: što činiti kod ovoga glavnog signala i što pokazuje
            sljedeći.
          en: >-
            A two-meaning sign says two things at once: what to do at this main signal, and what the
            next one shows.
          refs: [3(9)]
        - hr: Signal pokazuje redovan znak dok se pokraj njega ne namjerava voziti.
          en: A signal shows its regular sign while no movement past it is intended.
          refs: [3(10)]
    - heading:
        hr: Vidni i čujni znakovi
        en: Visible and audible signs
      signs: [stoj, likovni-stoj, pazi]
      points:
        - hr: >-
            Znakovi se vide ili čuju. Vidni se daju položajem, bojom, svjetlošću ili pokretom, a vidni
            signali dijele se na svjetlosne i likovne.
          en: >-
            Signs are seen or heard. Visible ones use position, colour, light or movement, and visible
            signals are either light signals or form signals.
          refs: [3(11), 3(12), 3(13)]
        - hr: >-
            Svjetlosni signal i danju i noću pokazuje obojena svjetla: mirna, trepćuća ili oboje. Znak
            može ovisiti i o njihovu položaju.
          en: >-
            A light signal shows coloured lights by day and by night: steady, flashing or both. The
            sign may also lie in their position.
          refs: [3(14)]
        - hr: >-
            Likovni signal danju pokazuje znak položajem, obojenim likom ili i jednim i drugim. Noću se
            dnevnom znaku dodaje mirno obojeno svjetlo ili ostaje samo dnevni znak.
          en: >-
            By day a form signal (likovni signal: an arm, disc or board) shows its sign by position, a
            coloured shape or both. At night a steady coloured light joins the day sign, or the day sign
            stands alone.
          refs: [3(15)]
        - hr: >-
            Likovni glavni signali i predsignali noću uz dnevni znak imaju mirna obojena svjetla. Neke
            izvedbe mogu i danju pokazivati isto što i noću.
          en: >-
            Semaphore main signals and mechanical distant signals add steady coloured lights to the day
            sign at night. Some designs may show the same by day as at night.
          refs: [3(16)]
        - hr: Svjetiljke likovnih signala mogu biti električne ili imati drugi izvor svjetlosti.
          en: The lamps of form signals may be electric or have another light source.
          refs: [3(17)]
        - hr: >-
            Čujni znakovi daju se zvučnim sredstvima i jednaki su danju i noću. Sirena se rabi samo
            kada je doista potrebna, osobito noću.
          en: >-
            Audible signs are given with sound devices and are the same by day and by night. The horn
            is used only when really needed, especially at night.
          refs: [3(20)]
    - heading:
        hr: Vidljivost, boje i osvjetljavanje
        en: Visibility, colours and lighting
      points:
        - hr: >-
            Vidni znakovi, signali i oznake moraju se vidjeti s propisane daljine. Gdje ona nije posebno
            propisana, iznosi najmanje 30 m po vremenu bez oborina i magle.
          en: >-
            Visible signs, signals and markers must be seen from the prescribed distance. Where none
            is laid down, it is at least 30 m in weather without precipitation or fog.
          refs: [3(19), 3(24)]
        - hr: >-
            Reflektirajuću prevlaku moraju imati signalne oznake, prijenosni signali osoblja pruge i
            likovni signali za koje nisu predviđene svjetiljke.
          en: >-
            Markers, the line staff's portable signals and form signals not designed to have lamps must
            be reflective.
          refs: [3(18)]
        - hr: >-
            Stalni i prijenosni signali sprijeda imaju propisane boje, a straga su sivi. Iznimka su
            manevarski signali za zaštitu voznog puta.
          en: >-
            Fixed and portable signals have the prescribed colours in front and are grey behind. Shunting
            signals for route protection are the exception.
          refs: [3(21)]
        - hr: >-
            Vrijeme noćnog osvjetljavanja određuje kalendar u Prilogu 1. Signal čija izvedba to omogućuje
            osvijetljen je cijeli dan.
          en: >-
            The calendar in Prilog 1 sets the hours of night lighting. A signal whose design allows
            it is lit all day.
          refs: [3(29)]
    - heading:
        hr: S koje strane stoje
        en: Which side they stand on
      points:
        - hr: >-
            Na jednokolosiječnoj pruzi i u službenim mjestima stalni i prijenosni signali te oznake
            stoje desno od svojega kolosijeka, gledano u smjeru vožnje, ili točno iznad njega, ako Pravilnik
            ne kaže drukčije.
          en: >-
            On a single-track line and at service points, fixed and portable signals and markers stand
            to the right of their track in the direction of travel, or directly above it, unless the
            rulebook says otherwise.
          refs: [3(22)]
        - hr: >-
            Lijevu stranu može iznimno odobriti upravitelj infrastrukture. To mora objaviti u registru
            infrastrukture.
          en: >-
            The infrastructure manager may exceptionally approve the left side, and must publish this
            in the infrastructure register.
          refs: [3(22)]
        - hr: >-
            Na dvokolosiječnim i usporednim jednokolosiječnim prugama stoje s vanjske strane svojega
            kolosijeka ili točno iznad njega. Tako je i u službenim mjestima na otvorenom dijelu tih
            pruga.
          en: >-
            On double-track lines and parallel single-track lines they stand on the outer side of their
            track or directly above it. The same holds at service points on the open stretches of those
            lines.
          refs: [3(23)]
    - heading:
        hr: Što Pravilnik uređuje
        en: What the rulebook covers
      points:
        - hr: >-
            Pravilnik kaže koji signali, znakovi i oznake postoje, kako izgledaju i što znače, odakle
            se moraju vidjeti, gdje stoje ili se daju i kako se rabe.
          en: >-
            The rulebook says which signals, signs and markers exist, what they look like and mean,
            from how far they must be seen, where they stand or are given, and how they are used.
          refs: [1(1)]
        - hr: >-
            Umjesto signala uz prugu može se rabiti signalizacija sustava ETCS u upravljačnici vodećeg
            vozila.
          en: ETCS signalling in the cab of the leading vehicle may take the place of lineside signals.
          refs: [1(2)]
        - hr: >-
            Signali i oznake izrađuju se po strukovnim normama. Smiju se rabiti samo propisana svjetla,
            boje, oblici i položaji.
          en: >-
            Signals and markers are made to professional standards. Only the prescribed lights, colours,
            shapes and positions may be used.
          refs: [1(3), 1(4)]
        - hr: >-
            U pružnom pojasu ne smije se ugraditi ni sagraditi ništa što bi moglo ugroziti sigurnost
            željezničkog sustava.
          en: >-
            No device or structure that could endanger the railway's safety may be put up in the railway
            corridor.
          refs: [1(5)]
        - hr: >-
            Kako se znakovi i oznake poštuju u graničnim kolodvorima, uređuju upravitelji infrastrukture
            susjednih država sporazumima i drugim zajedničkim dokumentima.
          en: >-
            How signs and markers are observed at border stations is settled by the neighbouring countries'
            infrastructure managers, in agreements and other joint documents.
          refs: [1(6)]
        - hr: >-
            Sredstva za davanje znakova popisuje Prilog 2. Pravne osobe moraju same propisati tko ih i
            gdje mora imati te u kojoj količini.
          en: >-
            Prilog 2 lists the equipment for giving signs. Each company must lay down who must have it,
            where, and how much of it.
          refs: [3(30)]
        - hr: Brojčane oznake iz Priloga 3 služe samo za projektiranje.
          en: The codes in Prilog 3 are for design work only.
          refs: [3(31)]

- id: udaljenosti
  title:
    hr: Udaljenosti i daljine vidljivosti
    en: Distances and sighting
  summary:
    hr: >-
      S koje se daljine signal mora vidjeti i koliko stoji ispred mjesta na koje se odnosi, prema brzini
      i zaustavnom putu.
    en: >-
      From how far a signal must be seen, and how far ahead of its place it stands, by speed and braking
      distance.
  refs: [7(9), 7(10), 9(8), 9(9), 2(13), 3(24)]
  keywords: [daljina vidljivosti, zaustavni put, interpolacija, kalkulator, metara, ugradnja, sighting
      distance, braking distance, calculator]
  tool: distances
  sections:
    - heading:
        hr: Kako čitati tablice
        en: How to read the tables
      points:
        - hr: >-
            Daljina vidljivosti glavnih signala i predsignala ovisi o dopuštenoj brzini. Tablice daju
            najmanje vrijednosti, za vrijeme bez oborina i magle.
          en: >-
            The sighting distance of main and distant signals depends on the permitted speed. The tables
            give minimum values, for weather without precipitation or fog.
          refs: [7(9), 9(8)]
        - hr: >-
            Za brzinu između dvaju redaka daljina se interpolira razmjerno brzini. Primjer: 90 km/h
            je na pola puta između 80 i 100 km/h, pa se glavni signal mora vidjeti s 225 m, na pola
            puta između 200 i 250 m.
          en: >-
            For a speed between two rows, the distance is interpolated in proportion. For example, 90
            km/h is halfway between 80 and 100 km/h, so a main signal must be seen from 225 m, halfway
            between 200 and 250 m.
          refs: [7(9), 7(10), 9(9)]
        - hr: Prvi redak vrijedi i za sve niže brzine. Iznad 160 km/h tablice ne daju vrijednosti.
          en: The first row also covers every lower speed. The tables give no values above 160 km/h.
          refs: [7(9), 9(8)]
        - hr: >-
            Mnoge udaljenosti ovise o zaustavnom putu od 700, 1000 ili 1500 m. Njega određuje upravitelj
            infrastrukture i objavljuje u registru. Ovaj Pravilnik ne kaže kojoj brzini pripada koja
            duljina.
          en: >-
            Many distances depend on the braking distance of 700, 1000 or 1500 m. The infrastructure
            manager sets it and publishes it in the register. This rulebook does not say which length
            goes with which speed.
          refs: [2(13)]
        - hr: >-
            Signal ili oznaka bez posebno propisane daljine vidljivosti mora se po vremenu bez oborina
            i magle vidjeti barem s 30 m.
          en: >-
            A signal or marker with no sighting distance of its own must be seen from at least 30 m
            in weather without precipitation or fog.
          refs: [3(24)]
        - hr: >-
            Predsignal, dvoznačni glavni signal i kontrolni signal prijelaza u pravilu nisu bliže od
            zaustavnog puta. Donja granica raspona, 5 % kraća, dopuštena je samo iznimno.
          en: >-
            A distant signal, a two-meaning main signal and a crossing control signal are normally no
            closer than the braking distance. The lower end of each range, 5% shorter, is allowed only
            as an exception.
          refs: [7(7), 9(7), 36(5)]
        - hr: >-
            Kontrolni signal iznimka je i kada stoji dalje od zaustavnog puta. Za otpremu vlaka iz
            kolodvora upravitelj infrastrukture smije ga, uz posebne sigurnosne uvjete i objavu u
            registru, postaviti i bliže od donje granice.
          en: >-
            A control signal is also an exception when it stands further than the braking distance. For
            trains leaving a station, the infrastructure manager may put it even closer than the lower
            limit, under special safety conditions and with publication in the register.
          refs: [36(5), 36(7)]
    - heading:
        hr: Gdje stoje glavni signali
        en: Where main signals stand
      points:
        - hr: >-
            Ulazni ili zaštitni signal udaljen je barem 100 m od prve ulazne skretnice ili točke koju
            štiti. Ako pruga pred njim barem 2 km pada 10 ‰ ili više, treba barem 200 m.
          en: >-
            An entry or protecting signal is at least 100 m from the first entry switch or the point
            that it protects. If the line before it falls at 10‰ or more for at least 2 km, at least 200
            m is needed.
          refs: [7(3)]
        - hr: >-
            Gdje se manevrira po ulaznim kolosijecima, od tog signala do signala granice manevriranja
            mora biti barem put proklizavanja. To nikada nije manje od 50 m, a nakon pada od 10 ‰ ili
            više dugog barem 2 km ni manje od 100 m.
          en: >-
            Where the entry tracks are used for shunting, there must be at least the overlap between
            that signal and the shunting limit signal. This is never under 50 m, nor under 100 m after a
            fall of 10‰ or more that is at least 2 km long.
          refs: [7(4)]
        - hr: >-
            Od štićene točke ulazni ili zaštitni signal smije biti najviše 500 m na međunarodnim i
            regionalnim prugama, a 300 m na lokalnima. Uz zaustavni put od 1500 m upravitelj
            infrastrukture može u pojedinom slučaju odobriti više od 500 m, što objavljuje u registru.
          en: >-
            An entry or protecting signal may be at most 500 m from the protected point on international
            and regional lines, and 300 m on local ones. With a braking distance of 1500 m the
            infrastructure manager may approve more than 500 m case by case, and publishes this in the
            register.
          refs: [7(5)]
        - hr: >-
            Susjedne glavne signale koji reguliraju slijed vlakova dijeli barem zaustavni put, iznimno
            do 5 % manje.
          en: >-
            Neighbouring main signals that regulate following trains are at least a braking distance
            apart, or exceptionally up to 5% less.
          refs: [7(6)]
        - hr: >-
            Ako se glavni signal zbog terena ne vidi s propisane daljine, mora dobiti ponavljač.
            Ponavljač je od njega udaljen barem toliko kolika je ta daljina.
          en: >-
            If the terrain hides a main signal at its sighting distance, it must be given a repeater.
            The repeater stands at least that distance before it.
          refs: [7(11), 12(5), 12(6)]
    - heading:
        hr: Stalne daljine vidljivosti
        en: Fixed sighting distances
      points:
        - hr: >-
            Sa 100 m moraju se vidjeti granični kolosiječni signal, pripremni znakovi za oduzimač struje
            i glavni prekidač, prva objavnica na koju vlak nailazi, oznaka »Početak potiskivanja« i
            stari upozorivači.
          en: >-
            These must be seen from 100 m: the boundary track signal, the preparatory signs for the
            pantograph and the main circuit breaker, the first countdown marker that a train meets, the
            »Početak potiskivanja« marker and the old left-hand signal warning boards.
          refs: [17(8), 41(14), 42(8), 65(9), 71(6), 87(5)]
        - hr: >-
            S 200 m moraju se vidjeti oznaka za stajališta, opomenica prijelaza, opomenica pružnih
            radova, »Prilazni signal« i prvi signal za upozorenje na odron. Za signale odrona vrijedi i
            tablica glavnih signala.
          en: >-
            These must be seen from 200 m: the halt marker, the crossing warning marker, the works
            warning marker, »Prilazni signal« and the first rockfall warning signal. The table for main
            signals applies to rockfall signals as well.
          refs: [60(6), 60(8), 63(4), 67(9), 68(7), 85(4)]
        - hr: >-
            Štitni signal mora se vidjeti s 200 m ako je od prve ulazne skretnice udaljen zaustavni put,
            a s 400 m ako je bliže.
          en: >-
            A protecting disc signal must be seen from 200 m if it stands a braking distance before the
            first entry switch, and from 400 m if it is closer.
          refs: [84(4), 84(5)]

- id: znak-pazi
  title:
    hr: Kada se daje znak »Pazi«
    en: When »Pazi« is sounded
  summary:
    hr: 'Jedan dugačak zvuk sirene: gdje je obvezan, koliko se puta daje i tko ga daje.'
    en: 'One long blast of the horn: where it is required, how many times, and who gives it.'
  refs: [59(1), 58(4), 58(7), 58(8), 59(4), "67", "68", "71"]
  keywords: [sirena, truba, trubiti, svirati, dugačak zvuk, horn, honk, when to sound]
  sections:
    - heading:
        hr: Opće pravilo
        en: The general rule
      signs: [pazi]
      points:
        - hr: >-
            »Pazi« je jedan dugačak zvuk sirene. Osoblje vučnog vozila mora ga dati kad god to traži
            sigurnost željezničkog prometa, drugih sudionika u prometu ili trećih osoba. Pravilnik posebno
            ističe 13 slučajeva, od a) do m).
          en: >-
            »Pazi« is one long blast of the horn. The traction unit crew must sound it whenever the
            safety of railway traffic, other traffic or third parties calls for it. The rulebook singles
            out 13 cases, a) to m).
          refs: [58(3), 58(4), 59(1)]
        - hr: Sirena se ne rabi bez stvarne potrebe, osobito noću.
          en: The horn is not used without real need, especially at night.
          refs: [3(20)]
    - heading:
        hr: Trinaest slučajeva
        en: The thirteen cases
      signs: [prilazni-signal, pazi-zeljeznicko-cestovni-prijelaz, mjesto-rada-na-pruzi, lopar-stoj,
        pripremi-se-za-spustanje-oduzimaca, pripremi-se-za-iskljucenje-prekidaca]
      points:
        - hr: a) Pred oznakom »Prilazni signal«.
          en: a) Before the marker »Prilazni signal«.
          refs: [59(1)]
        - hr: b) Pred oznakom »Pazi, željezničko-cestovni prijelaz«.
          en: b) Before the marker »Pazi, željezničko-cestovni prijelaz«.
          refs: [59(1)]
        - hr: c) Pred oznakom »Mjesto rada na pruzi«.
          en: c) Before the marker »Mjesto rada na pruzi«.
          refs: [59(1)]
        - hr: >-
            d) Pred prijelazom na kojem je uređaj za osiguranje u kvaru ili koji je iznimno nezaposjednut.
            Ako je uređaj u kvaru, vlak mora i stati ispred prijelaza.
          en: >-
            d) Before a crossing whose protection is faulty, or which is exceptionally unstaffed. If the
            equipment is faulty, the train must also stop short of the crossing.
          refs: [59(1), 38(2)]
        - hr: e) Pred tunelom, mostom i vijaduktom, a zatim ponovno prije nego što ih vlak napusti.
          en: e) Before a tunnel, bridge or viaduct, and again before the train leaves it.
          refs: [59(1)]
        - hr: f) Pred oznakama »Početak potiskivanja« i »Završetak potiskivanja«.
          en: f) Before the markers »Početak potiskivanja« and »Završetak potiskivanja«.
          refs: [59(1)]
        - hr: g) Više puta kada je vidljivost smanjena ili pred objektima koji zaklanjaju pogled.
          en: g) Several times in poor visibility, or before structures that block the view.
          refs: [59(1)]
        - hr: >-
            h) Dvaput kada vlak stane pred crvenim loparom ili pred signalom koji zabranjuje vožnju,
            ako je to štitni signal ili glavni signal bez relejnog odnosno elektroničkog osiguranja.
          en: >-
            h) Twice after the train stops at a red disc, or at a signal that forbids movement, if that
            is a protecting disc signal (štitni signal) or a main signal without relay or electronic
            interlocking.
          refs: [59(1)]
        - hr: i) Kada se vlakovi mimoilaze u kolodvoru, na stajalištu ili blizu prijelaza.
          en: i) When trains pass each other in a station, at a halt or near a crossing.
          refs: [59(1)]
        - hr: >-
            j) Kada radnike, druge sudionike u prometu ili treće osobe treba upozoriti da dolazi vlak,
            manevarski sastav ili pružno vozilo.
          en: >-
            j) When workers, other traffic or third parties need warning that a train, shunting movement
            or on-track vehicle is coming.
          refs: [59(1)]
        - hr: k) Prije nego što vlak krene iz službenog mjesta u kojem nema prometnika vlakova.
          en: k) Before the train leaves a service point that has no dispatcher on duty.
          refs: [59(1)]
        - hr: >-
            l) Kada na čelu vlaka rade dva elektrovučna vozila kojima se upravlja zasebno: pri nailasku
            na znakove »Pripremi se za spuštanje oduzimača struje« i »Pripremi se za isključenje glavnog
            prekidača«.
          en: >-
            l) When two separately driven electric units work at the head of the train: on coming to
            the signs »Pripremi se za spuštanje oduzimača struje« and »Pripremi se za isključenje glavnog
            prekidača«.
          refs: [59(1)]
        - hr: m) Kada vlak na dvokolosiječnoj pruzi prilazi stajalištu po nepravilnom kolosijeku.
          en: m) When the train approaches a halt on the wrong track of a double-track line.
          refs: [59(1)]
    - heading:
        hr: Kod prijelaza i radova
        en: At crossings and works
      points:
        - hr: >-
            Opomenica prijelaza najavljuje prijelaz bez uređaja za osiguranje. »Pazi« se daje kod nje
            i ponavlja više puta sve do prijelaza, da se upozori cestovni promet.
          en: >-
            The crossing warning marker announces a crossing with no protection device. »Pazi« is sounded
            at it and repeated several times all the way to the crossing, to warn road traffic.
          refs: [67(1), 67(4)]
        - hr: >-
            Kada se toj opomenici približava gurani vlak, vlakopratno osoblje s čela zviždaljkom upozori
            strojovođu. On zatim više puta daje »Pazi«.
          en: >-
            As a pushed train nears that marker, the on-board staff at its head alert the driver by
            whistle. The driver then sounds »Pazi« several times.
          refs: [67(5)]
        - hr: >-
            Kod opomenice pružnih radova daje se »Pazi« i ponavlja više puta dok vlak ne stigne do mjesta
            rada.
          en: >-
            »Pazi« is sounded at the works warning marker and repeated several times until the train
            reaches the work site.
          refs: [68(1)]
    - heading:
        hr: Vlak s potiskivalicom
        en: A banked train
      signs: [popusti-kocnice, pocetak-potiskivanja, zavrsetak-potiskivanja]
      points:
        - hr: >-
            Kada primi zapovijed za polazak, strojovođa na čelu daje »Popusti kočnice«. Strojovođa potiskivalice
            ponovi znak i krene. Tek tada strojovođa na čelu daje »Pazi« i pokreće svoju lokomotivu.
          en: >-
            On getting the order to depart, the leading driver sounds »Popusti kočnice«. The banking
            driver repeats it and starts. Only then does the leading driver sound »Pazi« and start the
            train locomotive.
          refs: [59(4)]
        - hr: >-
            Kod oznake »Početak potiskivanja« s čela se »Pazi« daje dvaput. Strojovođa potiskivalice
            to ponovi i počne potiskivati.
          en: >-
            At »Početak potiskivanja« the leading driver sounds »Pazi« twice. The banking driver repeats
            it and starts banking.
          refs: [71(4)]
        - hr: >-
            Kod oznake »Završetak potiskivanja« s čela se »Pazi« daje triput. Strojovođa potiskivalice
            to ponovi kada i on dođe do oznake, a zatim prestaje potiskivati.
          en: >-
            At »Završetak potiskivanja« the leading driver sounds »Pazi« three times. The banking driver
            repeats it on reaching the marker, and stops banking.
          refs: [71(5)]
    - heading:
        hr: Tko daje znak
        en: Who gives the sign
      signs: [opasnost-koci]
      points:
        - hr: >-
            Od dviju lokomotiva na čelu znakove daje prva, a od dviju potiskivalica posljednja. »Opasnost,
            koči« daje onaj tko prvi uoči opasnost. Isto vrijedi za motorne garniture.
          en: >-
            Of two locomotives at the head, the front one gives the signs; of two banking locomotives,
            the rear one. »Opasnost, koči« is given by whichever crew sees the danger first. The same
            goes for multiple units.
          refs: [58(7)]
        - hr: >-
            Na guranom vlaku »Pazi« i »Opasnost, koči« daje usnom zviždaljkom vlakopratitelj s prvog
            vagona na čelu.
          en: >-
            On a pushed train, the guard on the leading wagon gives »Pazi« and »Opasnost, koči« with
            a whistle.
          refs: [58(8)]

- id: neosigurani-prijelaz
  title:
    hr: Dvije vrste neosiguranog prijelaza
    en: The two kinds of unprotected crossing
  summary:
    hr: Ispred prijelaza s uređajem u kvaru vlak staje, a prijelazu bez uređaja prilazi uz sirenu.
    en: A train stops short of a crossing whose equipment has failed, and sounds the horn at one with none.
  refs: [37(4), 37(9), 38(2), 59(1), "67"]
  keywords: [ŽCP, neosiguran prijelaz, kvar rampe, unprotected crossing, failed crossing]
  sections:
    - heading:
        hr: Uređaj je u kvaru
        en: The equipment has failed
      signs: [prijelaz-neispravan, pocetak-zaustavnog-puta]
      points:
        - hr: >-
            Prijelaz je neosiguran ako nakon uključne točke kontrolni signal ne pokaže da je uređaj
            ispravan. Strojovođa tada daje »Pazi« i staje ispred prijelaza. Sama sirena nije dovoljna.
          en: >-
            A crossing is unprotected if, after the switch-on point, the control signal does not show that
            the equipment works. The driver then sounds »Pazi« and stops short of the crossing. The horn
            alone is not enough.
          refs: [37(4), 38(2), 59(1)]
        - hr: >-
            Neosiguran je i prijelaz s daljinskom kontrolom koji vlak ne stigne proći u određenom vremenu. I
            znak kontrolnog signala da je uređaj ispravan vrijedi samo ako vlak prođe na vrijeme. Pravilnik
            ne kaže što tada učiniti; mi učimo isto što i kod kvara: dajte »Pazi« i stanite ispred
            prijelaza.
          en: >-
            A remotely monitored crossing is also unprotected if the train does not pass it within the set
            time. A control signal's word that the equipment works likewise holds only if the train passes
            in time. The rulebook does not say what to do then; we teach the same as at a failure: sound
            »Pazi« and stop short of the crossing.
          refs: [37(3), 37(9), 38(2), 59(1)]
        - hr: >-
            Ispred prijelaza s daljinskom kontrolom ili s branicima stup ili ploča s crvenim vrhom pokazuje
            gdje treba početi kočiti. Ne mora ih biti ispred kolodvorskog prijelaza čije je osiguranje u
            ovisnosti s glavnim signalima.
          en: >-
            Before a crossing with remote monitoring or full barriers, a post or board with a red top shows
            where to start braking. There need not be one before a station crossing that is interlocked with
            the main signals.
          refs: [38(1), 38(2), 38(3), 38(5)]
        - hr: >-
            Članak 37. kaže samo da je prijelaz neosiguran. Zaustavljanje proizlazi iz članka 38., a sirena
            iz članka 59. Kako se zatim prelazi i kojom brzinom, određuju prometni propisi i pravila vaše
            tvrtke.
          en: >-
            Article 37 says only that the crossing is unprotected. The stop follows from article 38, and the
            horn from article 59. How you then cross, and how fast, is for the traffic rules and your
            company's.
          refs: [37(4), 38(2), 59(1)]
    - heading:
        hr: Uređaja nema
        en: There is no equipment
      signs: [pazi-zeljeznicko-cestovni-prijelaz]
      points:
        - hr: >-
            Prijelaz bez branika, polubranika i svjetlosnih signala najavljen je stupom ili pločom s crvenim
            i bijelim poljima. Od te oznake do prijelaza strojovođa više puta daje »Pazi«. Oznaka ne traži
            zaustavljanje.
          en: >-
            A crossing with no barriers, half barriers or lights is announced by a post or board with red
            and white bands. From that marker to the crossing the driver sounds »Pazi« several times. The
            marker does not call for a stop.
          refs: [67(2), 67(4), 67(6)]
    - heading:
        hr: Iza znaka za opreznu vožnju
        en: Beyond the aspect for running with caution
      signs: [oprezna-voznja]
      points:
        - hr: >-
            Kada ulazni signal pokazuje »Oprezna vožnja brzinom do 20 km/h«, neosiguranim se smatra i
            prijelaz iza njega. Vozite tako da možete stati ispred prijelaza. Ako mu je uređaj u kvaru,
            dajte »Pazi« i stanite. U našim scenarijima ispred takva prijelaza uvijek se staje; to je
            pretpostavka za vježbu.
          en: >-
            When an entry signal shows »Oprezna vožnja brzinom do 20 km/h«, a crossing beyond it also counts
            as unprotected. Drive so that you can stop short of it. If its equipment has failed, sound
            »Pazi« and stop. Our scenarios always have you stop short of such a crossing; that is a training
            assumption.
          refs: [6(32), 6(33), 38(2), 59(1)]

- id: elektrovuca
  title:
    hr: Signali za elektrovuču
    en: Electric traction signals
  summary:
    hr: Gdje se rabe signali za elektrovuču i čemu služi svaka od pet skupina.
    en: Where electric traction signals are used, and what each of the five groups is for.
  refs: ["39"]
  keywords: [električna vuča, kontaktna mreža, electric traction]
  sections:
    - heading:
        hr: Gdje se rabe
        en: Where they are used
      points:
        - hr: >-
            Signale za elektrovuču susrećete na elektrificiranim prugama te u kolodvorima koji imaju
            stacionarne uređaje za električno napajanje.
          en: >-
            You meet electric traction signals on electrified lines, and in stations that have stationary
            equipment for supplying electric power.
          refs: [39(1)]
        - hr: >-
            Uvijek su stalni samo signali za priopćavanje. Ostale četiri skupine mogu biti stalne ili
            prijenosne.
          en: >-
            Only the traction system signals are always fixed. The other four groups may be fixed or
            portable.
          refs: [39(2)]
        - hr: >-
            Ugradnju stalnih signala te postavljanje i uklanjanje prijenosnih uređuju propisi o
            elektroenergetskom podsustavu.
          en: >-
            The rules on the energy subsystem govern how fixed signals are installed, and how portable ones
            are put up and removed.
          refs: [39(3)]
    - heading:
        hr: Pet skupina
        en: The five groups
      signs: [izmjenicni-sustav-25-kv, spusti-oduzimac-struje, iskljuci-glavni-prekidac,
              stoj-za-podignuti-oduzimac, elektricni-napon-ukljucen]
      points:
        - hr: >-
            Signali za priopćavanje kazuju koji sustav napaja vozni vod.
          en: >-
            Traction system signals tell which system feeds the overhead line.
          refs: [39(1)]
        - hr: >-
            Signali za rukovanje oduzimačima struje govore kada oduzimač spustiti, a kada ga podići.
          en: >-
            Pantograph signals say when to lower the pantograph and when to raise it.
          refs: [39(1)]
        - hr: >-
            Signali za rukovanje glavnim prekidačima govore kada prekidač isključiti, a kada ga uključiti.
          en: >-
            Main circuit breaker signals say when to open the breaker and when to close it.
          refs: [39(1)]
        - hr: >-
            Signali za zaštitu pokazuju kamo vozilo ne smije s podignutim oduzimačem.
          en: >-
            Protection signals show where a vehicle must not go with its pantograph raised.
          refs: [39(1)]
        - hr: >-
            Signali za upozorenje javljaju da su vagoni pod naponom jer se unaprijed griju ili hlade.
          en: >-
            Warning signals tell that coaches are live because they are being heated or cooled in advance.
          refs: [39(1)]

- id: zastita-neprohodnog-mjesta
  title:
    hr: Zaštita neprohodnog mjesta
    en: Protecting an obstruction
  summary:
    hr: >-
      Gdje se postavljaju crveni, žuti i zeleni lopar kada se prugom ili kolosijekom ne može proći.
    en: Where the red, yellow and green discs go when a line or track is blocked.
  refs: ["57", "56", 54(2), 54(3), 54(4)]
  keywords: [crveni lopar, prepreka, zapreka, smetnja, zatvoren kolosijek, obstruction, red disc, blocked
      track]
  sections:
    - heading:
        hr: Na otvorenoj pruzi
        en: On the open line
      sketch: obstruction
      signs: [lopar-lagano, lopar-stoj, opozivni-signal]
      points:
        - hr: >-
            Neprohodno mjesto štiti crveni lopar, znak »Stoj«. Iza njega je smetnja opasna za vožnju,
            pa svaki vlak, manevarski sastav i pružno vozilo mora stati pred njim.
          en: >-
            A red disc, the sign »Stoj«, protects an obstruction. Beyond it lies something that endangers
            movement, so every train, shunting movement and on-track vehicle must stop short of it.
          refs: [57(1), 57(2), 57(5)]
        - hr: Na otvorenoj pruzi crveni lopar stoji najmanje 100 m ispred mjesta koje štiti.
          en: On the open line the red disc stands at least 100 m before the place that it protects.
          refs: [57(3)]
        - hr: >-
            Na pruzi ga mora najaviti žuti lopar, znak »Lagano«. On stoji za duljinu zaustavnog puta
            ispred crvenoga.
          en: >-
            On the line a yellow disc, the sign »Lagano«, must announce it. It stands one braking distance
            before the red disc.
          refs: [57(4), 57(14), 57(15)]
        - hr: Mjesto se štiti s obje strane, čak i ako se tim kolosijekom vozi samo u jednom smjeru.
          en: The place is protected on both sides, even if trains use that track in one direction only.
          refs: [57(9)]
        - hr: >-
            Ako zaštitu postavlja samo jedan radnik, najprije štiti stranu s koje očekuje vlak.
          en: >-
            A worker who sets up the protection alone first covers the side from which a train is expected.
          refs: [57(11)]
        - hr: Ako crveni lopar ne može stajati uz svoj kolosijek, stavlja se u njegovu sredinu.
          en: If the red disc cannot stand beside its track, it goes in the middle of that track.
          refs: [57(9)]
        - hr: >-
            Ako bi »Stoj« trebao biti u tunelu ili na mostu, pa bi vlak dijelom ondje stajao, znak se
            mora dati ili postaviti na propisanoj udaljenosti pred tunelom ili mostom.
          en: >-
            Where »Stoj« would have to be in a tunnel or on a bridge, leaving the train partly standing
            there, it must be given or placed the prescribed distance before the tunnel or bridge
            instead.
          refs: [57(6)]
    - heading:
        hr: Uz susjedne kolosijeke
        en: Beside adjacent tracks
      points:
        - hr: >-
            U kolodvoru se crveni lopar odnosi samo na kolosijek koji je njime označen. Vrijedi i na
            dvokolosiječnim i usporednim prugama, ali tekst ne kaže jasno je li i ondje ograničen na
            označeni kolosijek.
          en: >-
            In a station the red disc applies only to the track that it marks. It also applies on
            double-track and parallel lines, but the text does not make clear whether it is limited to
            the marked track there too.
          refs: [57(9)]
        - hr: >-
            Kada crveni lopar zatvara samo jedan kolosijek dvokolosiječne pruge, usporednih pruga ili
            kolodvora, uz susjedne kolosijeke u istoj ravnini mora stajati zeleni, opozivni lopar. Tako se
            po njima vozi nesmetano.
          en: >-
            When a red disc closes only one track of a double-track line, of parallel lines or of a
            station, a green cancelling disc must stand level with it beside the adjacent tracks. Movements
            on them can then go on unhindered.
          refs: [57(10), 57(25)]
        - hr: >-
            Na usporednim prugama isto vrijedi za žuti lopar: ako se tiče samo jednog kolosijeka, uz
            ostale u njegovoj ravnini moraju stajati zeleni.
          en: >-
            On parallel lines the same goes for a yellow disc: if it concerns one track only, green
            discs must stand level with it beside the others.
          refs: [57(19)]
    - heading:
        hr: U kolodvoru
        en: In a station
      signs: [mednik, granica-manevarskih-voznji]
      points:
        - hr: >-
            Kolodvorsko osoblje štiti mjesta i vozila u kolodvoru crvenim i zelenim loparom, a prema
            potrebi i ručnim znakovima.
          en: >-
            Station staff protect places and vehicles in the station with red and green discs, and with
            hand signs if needed.
          refs: [54(2)]
        - hr: Na kolodvorskom kolosijeku crveni lopar stoji najmanje 50 m ispred mjesta koje štiti.
          en: On a station track the red disc stands at least 50 m before the place that it protects.
          refs: [57(3)]
        - hr: >-
            Jedan kolosijek potpuno je neprohodan: sa svake strane po jedan crveni lopar, u sredini
            kolosijeka, u ravnini međnika.
          en: >-
            One track is wholly blocked: a red disc on each side, in the middle of the track, level
            with the fouling point marker.
          refs: [57(12)]
        - hr: >-
            Neprohodna su dva susjedna kolosijeka ili više njih: sa svake strane jedan crveni lopar,
            u ravnini međnika prvoga prohodnog kolosijeka do njih.
          en: >-
            Two or more adjacent tracks are blocked: one red disc on each side, level with the fouling
            point marker of the first passable track next to them.
          refs: [57(12)]
        - hr: >-
            Pruga je neprohodna pa se iz kolodvora ne smije izići: crveni lopar stoji u sredini kolosijeka
            iza zadnje izlazne skretnice. Ako se preko nje mora manevrirati, stoji u ravnini signala
            granice manevriranja.
          en: >-
            The line is blocked, so nothing may leave the station: the red disc stands in the middle
            of the track beyond the last exit switch. If shunting over that switch is needed, it stands
            level with the shunting limit signal.
          refs: [57(12)]
        - hr: >-
            Neprohodno mjesto na kolosijeku i vozila koja se ne smiju pomicati štite se crvenim loparom
            s obje strane.
          en: >-
            An obstruction on a track, and vehicles that must not be moved, are protected by a red disc
            on both sides.
          refs: [57(12)]
        - hr: >-
            Ne može se ući ni na jedan kolosijek: na oba kraja kolodvora crveni lopar stoji na propisanoj
            udaljenosti pred prvom ulaznom skretnicom, a najavljuje ga žuti.
          en: >-
            No track can be entered: at both ends of the station a red disc stands the prescribed distance
            before the first entry switch, announced by a yellow one.
          refs: [57(13)]
    - heading:
        hr: Kada je »Stoj« obvezan
        en: When »Stoj« must be given or placed
      points:
        - hr: Stanje pruge ili neka smetnja ugrožava promet.
          en: The state of the line, or an obstacle, endangers traffic.
          refs: [57(8)]
        - hr: Vlak je upućen na zatvoreni kolosijek, a da osoblje nije obaviješteno.
          en: A train has been sent onto a closed track without the staff being told.
          refs: [57(8)]
        - hr: Nadolazeći vlak opasan je za ljude ili cestovna vozila.
          en: An approaching train endangers people or road vehicles.
          refs: [57(8)]
        - hr: Na vlaku je uočen kvar ili nedostatak zbog kojega bi nastavak vožnje mogao biti opasan.
          en: A fault or defect is seen on a train that could make it unsafe to go on.
          refs: [57(8)]
        - hr: >-
            Glavni svjetlosni signal ne svijetli: crveni lopar stavlja se na njegov stup ili pred njega.
            To ne vrijedi za prostorne signale automatskoga pružnog bloka i automatske odjavnice.
          en: >-
            A main light signal is dark: the red disc goes on its mast or in front of it. This does
            not apply to block signals of the automatic block or of an automatic block post.
          refs: [57(8), 7(1)]
    - heading:
        hr: U opasnosti
        en: In an emergency
      signs: [rucni-stoj]
      points:
        - hr: >-
            Ako se u opasnosti mjesto ne može propisno zaštititi, radnik žuri ususret vlaku, manevarskom
            sastavu ili pružnom vozilu i bez prekida daje »Stoj«.
          en: >-
            If danger leaves no way to protect the place properly, the worker hurries towards the train,
            shunting movement or on-track vehicle, giving »Stoj« all the time.
          refs: [57(7)]
        - hr: U opasnosti se »Stoj« smije dati bilo čime.
          en: In danger, »Stoj« may be given with anything at all.
          refs: [54(3)]
        - hr: Ručni znak »Stoj« daje se za duljinu zaustavnog puta ispred štićenog mjesta.
          en: The hand sign »Stoj« is given one braking distance before the protected place.
          refs: [54(4)]
    - heading:
        hr: Lopari
        en: The discs
      points:
        - hr: >-
            Osoblje pruge javlja neprohodnost i smanjenu brzinu loparom ili signalnom svjetiljkom. Služi
            se i znakovima kod manevriranja.
          en: >-
            Line staff signal an obstruction or a reduced speed with a disc or a signal lamp. They also
            use the shunting signs.
          refs: [56(1), 56(2)]
        - hr: Crveni, žuti i zeleni lopar imaju bijeli rub i reflektiraju svjetlost. Isti su danju i
            noću.
          en: >-
            The red, yellow and green discs have a white rim and are reflective. They are the same by
            day and by night.
          refs: [56(3), 56(4), 56(6)]
        - hr: >-
            Bez oborina i magle moraju se vidjeti s 200, 300 ili 500 m, za zaustavni put od 700, 1000
            odnosno 1500 m.
          en: >-
            Without precipitation or fog they must be seen from 200, 300 or 500 m, for a braking distance
            of 700, 1000 or 1500 m respectively.
          refs: [57(28)]

- id: lagana-voznja
  title:
    hr: Lagana vožnja
    en: Slow running
  summary:
    hr: Kako se označava mjesto preko kojega se privremeno vozi smanjenom brzinom.
    en: How a place is signalled where trains must run at a reduced speed for a time.
  refs: ["57", "56", 2(11)]
  keywords: [smanjena brzina, žuti lopar, zeleni lopar, radovi, privremeno ograničenje, slow running,
    slow section, temporary speed restriction]
  sections:
    - heading:
        hr: Redoslijed na pruzi
        en: The order along the line
      sketch: slow-section
      ordered: true
      signs: [lopar-lagano, pocetak-lagane-voznje, opozivni-signal]
      intro:
        hr: >-
          Lagana vožnja privremena je vožnja smanjenom brzinom, zbog radova ili stanja pruge. Mjesto
          se štiti iz oba smjera.
        en: >-
          Slow running is temporary running at a reduced speed, because of works or the state of the
          line. The place is protected from both directions.
        refs: [2(11), 57(17)]
      points:
        - hr: >-
            Žuti lopar s bijelim rubom, znak »Lagano«, najavljuje laganu vožnju. Stoji za duljinu zaustavnog
            puta ispred najavljenog znaka.
          en: >-
            A yellow disc with a white rim, the sign »Lagano«, announces slow running. It stands one
            braking distance before the sign that it announces.
          refs: [56(4), 57(14), 57(15)]
        - hr: >-
            Crna ploča s bijelom brojkom, znak »Početak lagane vožnje«, označava početak i pokazuje
            smanjenu brzinu.
          en: >-
            A black plate with a white number, the sign »Početak lagane vožnje«, marks the start and
            shows the reduced speed.
          refs: [56(5), 57(21)]
        - hr: >-
            Zeleni lopar s bijelim rubom, »Opozivni signal«, označava kraj. Najvećom dopuštenom brzinom
            smije se voziti tek kada posljednje vozilo prođe pokraj njega.
          en: >-
            A green disc with a white rim, »Opozivni signal«, marks the end. The maximum permitted speed
            may be resumed only once the last vehicle has passed it.
          refs: [56(6), 57(26)]
    - heading:
        hr: Postavljanje
        en: Placing the signs
      points:
        - hr: Zeleni lopar opoziva laganu vožnju, a u nekim slučajevima i crveni ili žuti lopar.
          en: The green disc cancels slow running, and in some cases a red or yellow disc as well.
          refs: [57(25)]
        - hr: >-
            Zeleni lopar stoji ondje gdje štićeni dio prelazi u ispravni. Ako ondje ne može, pomiče se prema
            ispravnom dijelu ili u ravninu lopara koji se opoziva.
          en: >-
            The green disc stands where the protected part meets the sound part. If it cannot stand
            there, it is moved towards the sound part, or level with the disc that it cancels.
          refs: [57(27)]
        - hr: >-
            Ako između usporednih jednokolosiječnih pruga nema dovoljno mjesta zdesna u smjeru vožnje,
            znakovi idu na vanjsku stranu svojega kolosijeka.
          en: >-
            If there is too little room between parallel single-track lines on the right in the direction
            of travel, the signs go on the outer side of their track.
          refs: [57(18)]
        - hr: >-
            Kada se žuti lopar na usporednim prugama tiče samo jednog kolosijeka, uz ostale u njegovoj
            ravnini moraju stajati zeleni.
          en: >-
            When a yellow disc on parallel lines concerns one track only, green discs must stand level
            with it beside the others.
          refs: [57(19)]
        - hr: >-
            Lopari se bez oborina i magle moraju vidjeti s 200, 300 ili 500 m, za zaustavni put od
            700, 1000 odnosno 1500 m.
          en: >-
            Without precipitation or fog the discs must be seen from 200, 300 or 500 m, for a braking
            distance of 700, 1000 or 1500 m respectively.
          refs: [57(28)]
        - hr: >-
            Signali lagane vožnje rabe se i kada se brzina privremeno smanjuje na dijelu pruge koji
            već ima ograničenu brzinu.
          en: >-
            The slow running signals are also used when speed is temporarily reduced on a stretch that
            already has a restricted speed.
          refs: [34(13)]
        - hr: Za laganu vožnju moraju na vrijeme saznati sva službena i radna mjesta na koja se odnosi.
          en: Every service point and workplace concerned must be told of slow running in good time.
          refs: [57(24)]
    - heading:
        hr: Uzastopne lagane vožnje
        en: Successive slow sections
      points:
        - hr: >-
            Lagane vožnje različitih brzina koje se na pružnom kolosijeku nastavljaju jedna na drugu,
            ili ih dijeli manje od 1300 m, imaju samo jedan znak »Lagano« za svaki smjer.
          en: >-
            Slow sections of different speeds that adjoin on a line track, or lie less than 1300 m apart,
            have just one »Lagano« for each direction.
          refs: [57(20)]
        - hr: >-
            Ako je kolosijek s uzastopnim laganim vožnjama dug do 1500 m, svaki smjer ima jednu ploču
            »Početak lagane vožnje«, i to s manjom brzinom.
          en: >-
            If the track with successive slow sections is up to 1500 m long, each direction has one
            »Početak lagane vožnje« plate, showing the lower speed.
          refs: [57(21)]
        - hr: >-
            Ako je dulji od 1500 m, svaki smjer ima onoliko ploča koliko treba. Kada iza manje brzine
            slijedi veća, smije se ubrzati tek kada posljednje vozilo prođe drugu ploču.
          en: >-
            If it is longer than 1500 m, each direction has as many plates as needed. Where a higher
            speed follows a lower one, the train may speed up only once its last vehicle has passed
            the second plate.
          refs: [57(21)]
    - heading:
        hr: U kolodvoru
        en: In a station
      points:
        - hr: >-
            Za laganu vožnju na glavnom prolaznom kolosijeku ili na pruzi odmah iza kolodvora žuti lopar
            koji bi se našao u kolodvoru stavlja se pred prvu ulaznu skretnicu.
          en: >-
            For slow running on a main through track, or on the line just beyond a station, a yellow
            disc that would fall inside the station goes before the first entry switch.
          refs: [57(22)]
        - hr: >-
            Za ostale glavne i za sporedne kolosijeke nema žutog lopara. Uz kolosijek, kod međnika,
            stoji samo »Početak lagane vožnje«, a brzina vrijedi do međnika na suprotnom kraju.
          en: >-
            Other main tracks and sidings get no yellow disc. Only »Početak lagane vožnje« stands beside
            the track, at the fouling point marker, and the speed holds up to the marker at the far
            end.
          refs: [57(23)]
    - heading:
        hr: Iznenadna potreba
        en: A sudden need
      signs: [rucni-stoj]
      points:
        - hr: >-
            Ako odjednom treba voziti sporije, a lagana vožnja nije uvedena, radnik žuri ususret vlaku,
            manevarskom sastavu ili pružnom vozilu i bez prekida daje »Stoj«. Kada ga zaustavi, usmeno
            obavještava strojovođu o laganoj vožnji.
          en: >-
            If a lower speed is suddenly needed and no slow running is in force, the worker hurries
            towards the train, shunting movement or on-track vehicle, giving »Stoj« all the time. Once
            it has stopped, the worker tells the driver of the slow running.
          refs: [57(16)]

- id: otprema-vlaka
  title:
    hr: Otprema vlaka
    en: Dispatching a train
  summary:
    hr: >-
      Kojim redom prometnik vlakova i vlakopratno osoblje daju znakove prije polaska i kako se dočekuje
      vlak.
    en: >-
      The order in which the dispatcher and the on-board staff give their signs before departure, and
      how a train is met.
  refs: ["51", "52"]
  keywords: [polazak vlaka, prijem vlaka, prometnik, loparić, palica, departure, dispatching, baton]
  sections:
    - heading:
        hr: Korak po korak
        en: Step by step
      ordered: true
      signs: [na-mjesta, priprema-za-polazak, spremno-za-polazak, polazak]
      points:
        - hr: >-
            Prometnik vlakova daje »Na mjesta«: loparić drži pod pazuhom, a noću zeleno svjetlo okreće
            prema kraju vlaka. Time najavljuje skori polazak.
          en: >-
            The dispatcher gives »Na mjesta«: the baton under the arm, or at night a green light turned
            to the rear of the train. This says that departure is near.
          refs: [51(5), 52(4)]
        - hr: Vlakopratitelji staju na svoja mjesta uz vlak. Kod putničkog vlaka pozivaju putnike da
            uđu.
          en: >-
            The guards take their places beside the train. On a passenger train they call the passengers
            aboard.
          refs: [52(4)]
        - hr: >-
            Kada vidi da su to učinili, prometnik daje »Priprema za polazak«: loparić ispružen koso
            dolje ili zeleno svjetlo u visini grudi, uz jedan dugi zvižduk. Vlak sada mora biti spreman.
          en: >-
            Having seen this done, the dispatcher gives »Priprema za polazak«: the baton held out slanting
            down, or a green light at chest height, with one long whistle. The train must now be ready.
          refs: [51(6), 52(5)]
        - hr: >-
            Ako je vlak spreman, vlakopratitelji redom, od završnoga do prvoga, daju »Spremno za polazak«:
            podignu ruku, a noću bijelo svjetlo.
          en: >-
            If the train is ready, the guards give »Spremno za polazak« in turn, from the rearmost to
            the foremost: a raised arm, or at night a raised white light.
          refs: [51(7), 52(6)]
        - hr: >-
            Prometnik tada daje »Polazak«: loparić ili zeleno svjetlo digne iznad glave, okrenuto prema
            čelu vlaka.
          en: >-
            The dispatcher then gives »Polazak«: the baton or green light raised overhead, facing the
            head of the train.
          refs: [51(8), 52(7)]
        - hr: Kada vlak krene, prometnik vraća loparić ili svjetiljku u položaj znaka »Na mjesta«.
          en: Once the train moves, the dispatcher returns the baton or lamp to the »Na mjesta« position.
          refs: [52(7)]
    - heading:
        hr: Tko daje znakove i komu
        en: Who gives the signs, and to whom
      points:
        - hr: >-
            Ovim se znakovima osoblju vlaka zapovijeda priprema, polazak ili prolazak. Prometnik vlakova
            danju ih daje loparićem, a noću svjetiljkom sa zelenim svjetlom. Jedino on smije tako
            otpremiti vlak.
          en: >-
            These signs order the train crew to prepare, depart or pass through. The dispatcher gives
            them with the baton by day and a green lamp at night. Only the dispatcher may dispatch a
            train in this way.
          refs: [51(1), 51(4), 52(1)]
        - hr: Prometnik stoji tako da osoblje vlaka vidi njega i razumije njegove znakove.
          en: The dispatcher stands where the train crew can see and understand the signs.
          refs: [52(3)]
        - hr: >-
            »Na mjesta« i »Priprema za polazak« zapovijedaju vlakopratnom osoblju da pripremi vlak i
            javi kada je spreman. Osoblju vučnog vozila kažu da očekuje zapovijed za polazak.
          en: >-
            »Na mjesta« and »Priprema za polazak« order the on-board staff to prepare the train and
            signal when it is ready. They tell the traction unit crew to expect the order to depart.
          refs: [52(2)]
        - hr: >-
            Noću je svjetlo znaka »Priprema za polazak« okrenuto prema kraju vlaka. Ako prometnik nije
            blizu vučnog vozila, okreće ga naizmjence prema kraju i čelu.
          en: >-
            At night the light for »Priprema za polazak« faces the rear of the train. A dispatcher who
            is not near the traction unit turns it to the rear and the head alternately.
          refs: [51(6)]
        - hr: >-
            Vlakopratno osoblje svojim se znakovima sporazumijeva dok priprema polazak. Prema potrebi
            rabi i druge propisane znakove.
          en: >-
            The on-board staff use their signs to communicate while preparing to depart. They use other
            prescribed signs as needed.
          refs: [51(2), 51(3)]
    - heading:
        hr: Posebni slučajevi
        en: Special cases
      signs: [rucni-stoj]
      points:
        - hr: >-
            Ako vlak na »Polazak« ne krene, prometnik mora poći prema vučnom vozilu ne prekidajući znak.
            Zatreba li, zapovijed i izgovori.
          en: >-
            If the train does not start on »Polazak«, the dispatcher must walk towards the traction
            unit, still giving the sign, and speak the order if need be.
          refs: [52(8)]
        - hr: »Polazak« se opoziva znakom »Stoj«.
          en: »Polazak« is withdrawn by giving »Stoj«.
          refs: [52(10)]
        - hr: >-
            Ako vlak nakon polaska iznimno stane na kolodvorskom području, prometnik mu za nastavak
            vožnje mora ponovno zapovjediti polazak.
          en: >-
            A train that exceptionally stops within the station after departing needs the order to depart
            again before it goes on.
          refs: [52(11)]
        - hr: >-
            Ako bi na znak mogao krenuti pogrešan vlak, prometnik mora uz »Polazak« izgovoriti broj
            vlaka ili zapovijed dati izravno strojovođi.
          en: >-
            If the wrong train might start on the sign, the dispatcher must call out the train's number
            with »Polazak«, or give the order directly to the driver.
          refs: [52(12)]
        - hr: Strojovođa koji sumnja da je »Polazak« namijenjen drugom vlaku ne smije krenuti.
          en: A driver who suspects that »Polazak« is meant for another train must not start.
          refs: [52(13)]
        - hr: >-
            Prometnik iznimno smije znak »Priprema za polazak« dati samo zviždaljkom, a polazak
            zapovjediti usmeno.
          en: >-
            Exceptionally the dispatcher may give »Priprema za polazak« by whistle alone, and order
            departure by word of mouth.
          refs: [52(17)]
    - heading:
        hr: Motorni vlakovi i polazak bez prometnika
        en: Multiple units, and departing without a dispatcher
      points:
        - hr: >-
            »Spremno za polazak« ne daje se kod putničkih motornih vlakova kojima je rad vrata usklađen
            s izmjenom putnika, a strojovođa na pokazivačima vidi da su zatvorena. Zatvorena vrata znače
            da je vlak spreman. Takve serije navodi registar željezničkih vozila.
          en: >-
            »Spremno za polazak« is not given on passenger multiple units whose doors work in step with
            boarding and whose driver can see from indicators that they are shut. Shut doors mean that
            the train is ready. The railway vehicle register lists these classes.
          refs: [52(9)]
        - hr: >-
            Strojovođa sam odlučuje o polasku u trima slučajevima: u službenom mjestu bez prometnika,
            nakon zaustavljanja na otvorenoj pruzi i kod putničkog vlaka čijim se vratima rukuje s jednog
            mjesta.
          en: >-
            The driver decides on departure in three cases: at a service point with no dispatcher, after
            a stop on the open line, and on a passenger train whose doors are worked from one place.
          refs: [52(18)]
        - hr: >-
            Gdje nema prometnika, vlakopratitelj zauzme svoje mjesto, kod putničkog vlaka pozove putnike,
            a zatim daje »Spremno za polazak«.
          en: >-
            Where there is no dispatcher, the guard takes position, calls any passengers aboard, and
            then gives »Spremno za polazak«.
          refs: [52(19), 52(4)]
    - heading:
        hr: Polazak svjetlosnim signalom
        en: Departure by light signal
      signs: [polazak-svjetlosni]
      points:
        - hr: >-
            »Polazak« se može dati i kružnicom zelenih žarulja na stupu izlaznog signala, ispod signalne
            ploče. Dobivaju je prema potrebi kolodvori čiji su svjetlosni kolosiječni izlazni signali
            u ovisnosti s voznim putovima.
          en: >-
            »Polazak« can also be given by a ring of green bulbs on the exit signal's mast, below its
            head. It is fitted as needed at stations where tracks have their own light exit signals,
            interlocked with the routes.
          refs: [51(8), 52(20)]
        - hr: >-
            Kružnica se može uključiti tek kada izlazni signal dopušta vožnju, ali se pritom ne smije
            uključiti sama.
          en: >-
            The ring can be switched on only once the exit signal allows movement, but it must not come
            on by itself when that happens.
          refs: [52(21), 52(22)]
        - hr: >-
            Njome se ne smiju otpremati putnički vlakovi, osim uz iznimku koju upravitelj infrastrukture
            odobri i objavi u registru infrastrukture.
          en: >-
            It must not be used to dispatch passenger trains, save for exceptions that the infrastructure
            manager approves and publishes in the infrastructure register.
          refs: [52(16)]
    - heading:
        hr: Doček i prolazak vlaka
        en: Meeting a train, and passing through
      signs: [prolazak-slobodan]
      points:
        - hr: >-
            Vlak koji staje i vlak koji prolazi po voznom redu prometnik dočekuje mirno stojeći. Danju
            nema loparića, a noću spuštenu svjetiljku drži zelenim svjetlom prema vlaku.
          en: >-
            The dispatcher stands still to meet a train that stops or one timetabled to pass through.
            By day there is no baton; at night the lamp is held low, its green light towards the train.
          refs: [52(14)]
        - hr: >-
            Vlak koji prolazi iznimno ili po zapovijedi dobiva znak »Prolazak slobodan«: loparić ili
            zeleno svjetlo ravnomjerno se diže i spušta iznad glave, okrenuto prema vlaku.
          en: >-
            A train that passes through exceptionally or by order is given »Prolazak slobodan«: the
            baton or green light is raised and lowered evenly overhead, facing the train.
          refs: [52(15), 51(9)]

- id: proba-kocenja
  title:
    hr: Proba kočenja
    en: The brake test
  summary:
    hr: Četiri znaka kojima se osoblje sporazumijeva dok provjerava kočnice.
    en: The four signs that staff use while they check the brakes.
  refs: ["55"]
  keywords: [kočnice, provjera ispravnosti kočnica, pregled kočnica, brake test, brakes]
  sections:
    - heading:
        hr: Četiri znaka
        en: The four signs
      signs: [poziv-na-probu-kocenja, zakoci, otkoci, proba-kocenja-zavrsena]
      intro:
        hr: >-
          Znakovi su navedeni redom kojim ih navodi Pravilnik. On ne propisuje ni tijek ni redoslijed
          same probe.
        en: >-
          The signs are listed as the rulebook lists them. It prescribes neither the procedure nor the
          order of the test itself.
        refs: ["55"]
      points:
        - hr: '»Poziv na probu kočenja«: tri kratka zvižduka pa jedan dugi, i tako više puta.'
          en: '»Poziv na probu kočenja«: three short whistles and then a long one, several times over.'
          refs: [55(4)]
        - hr: >-
            »Zakoči«: danju se ruke više puta sklapaju iznad glave. Noću se bijelo svjetlo više puta
            diže u luku do glave i spušta ravno dolje.
          en: >-
            »Zakoči«: by day the hands are brought together overhead several times. At night a white
            light is repeatedly swung up in an arc to the head and brought straight down.
          refs: [55(5)]
        - hr: '»Otkoči«: iznad glave se maše u polukrugu, danju rukom, a noću bijelim svjetlom.'
          en: '»Otkoči«: a semicircle is waved overhead, with the arm by day and a white light at night.'
          refs: [55(6)]
        - hr: '»Proba kočenja završena«: uvis se digne ruka, a noću bijelo svjetlo.'
          en: '»Proba kočenja završena«: an arm is raised high, or at night a white light.'
          refs: [55(7)]
    - heading:
        hr: Kako se daju
        en: How they are given
      points:
        - hr: Rabi ih osoblje koje provjerava kočnice vlaka, manevarskog sastava ili pružnog vozila.
          en: >-
            They are for staff who check the brakes of a train, a shunting movement or an on-track vehicle.
          refs: [55(1)]
        - hr: Daju se ručnim signalnim sredstvima, a dopušteni su i drugi načini sporazumijevanja.
          en: >-
            They are given with hand signalling equipment, and other means of communication are allowed
            too.
          refs: [55(2), 55(3)]
        - hr: >-
            Radnik je licem, a noću svjetlom, okrenut strojovođi. Osoblje vučnog vozila mora znak jasno
            vidjeti.
          en: >-
            The worker faces the driver, and at night so does the light. The traction unit crew must
            see the sign clearly.
          refs: [55(5), 55(6), 55(7), 55(8)]
        - hr: Kada zatreba, vlakopratno osoblje mora znakove prenositi dalje.
          en: When needed, the on-board staff must relay the signs.
          refs: [55(9)]

- id: celo-i-kraj-vlaka
  title:
    hr: Čelo i kraj vlaka
    en: The head and tail of a train
  summary:
    hr: >-
      Kako se označavaju vlak, manevarska lokomotiva i pružno vozilo te što učiniti kada svjetla zakažu.
    en: >-
      How a train, a shunting locomotive and an on-track vehicle are marked, and what to do when the
      lights fail.
  refs: ["45", "46", "47", "48", "49", 94(1), 94(2), TSI OPE 4.2.2.1]
  keywords: [završni signal, čelna svjetla, farovi, kvar svjetala, gurani vlak, headlights, tail lamp,
    tail plates]
  sections:
    - heading:
        hr: Označavanje vlaka
        en: Marking a train
      signs: [celo-vlaka, kraj-putnickog-vlaka, kraj-vlaka, celo-guranog-vlaka]
      points:
        - hr: >-
            Redovan izgled čela vlaka i kraja putničkog vlaka Pravilnik ne opisuje. Za čelo i kraj upućuje
            na poglavlje 4.2.2.1. Odluke Komisije 2012/757/EU, s njezinim kasnijim izmjenama. Mi slijedimo
            Uredbu 2019/773 (TSI OPE), koja ju je zamijenila, u vlastitom prijevodu.
          en: >-
            The rulebook does not describe the normal look of a train's head or of a passenger train's
            tail. For head and tail it refers to section 4.2.2.1 of Commission Decision 2012/757/EU,
            as later amended. We follow Regulation 2019/773 (TSI OPE), which has replaced it.
          refs: [45(1)]
        - hr: >-
            Na čelu su tri bijela svjetla u jednakokračnom trokutu. Svijetle uvijek kada se vlakom upravlja
            s toga kraja.
          en: >-
            The head has three white lights that form an isosceles triangle. They burn whenever the driver
            works the train from that end.
          refs: [TSI OPE 4.2.2.1.2]
        - hr: >-
            Kraj putničkog vlaka označavaju dva mirna crvena svjetla na jednakoj visini, samo na stražnjoj
            strani posljednjeg vozila. Smije ih imati i teretni vlak.
          en: >-
            Two steady red lights, level with each other, mark a passenger train's tail, and only at the
            back of its last vehicle. A freight train may show them too.
          refs: [TSI OPE 4.2.2.1.3, TSI OPE 4.2.2.1.3.1, TSI OPE 4.2.2.1.3.2]
        - hr: Lokomotivski vlak ima isto čelo i kraj kao putnički.
          en: A light locomotive running as a train has the same head and tail as a passenger train.
          refs: [45(2)]
        - hr: >-
            U putničkom ili motornom vlaku ugrađena crvena svjetla moraju biti ugašena na svim vagonima
            osim posljednjega.
          en: >-
            In a passenger train or multiple unit, built-in red lights must be off on every coach but
            the last.
          refs: [45(3)]
        - hr: >-
            Kraj teretnog vlaka označavaju dvije reflektirajuće ploče. Svaka ima crvene trokute gore
            i dolje, a bijele sa strane.
          en: >-
            Two reflective plates mark the tail of a freight train. Each has red triangles at top and
            bottom, and white ones at the sides.
          refs: ["46"]
        - hr: >-
            Gurani vlak nema čelni znak. Radnik na čelu danju drži razvijenu crvenu zastavicu, a noću
            bijelo svjetlo. Lokomotiva koja ga gura mora na svojoj stražnjoj strani imati »Kraj vlaka«.
          en: >-
            A pushed train has no head sign. A worker at its head holds an unfurled red flag by day and
            a white light at night. The pushing locomotive must carry »Kraj vlaka« at its rear.
          refs: [47(1)]
    - heading:
        hr: Kvar na čelu
        en: A failure at the head
      points:
        - hr: 'Danju su zakazala sva svjetla: smije se do krajnjeg kolodvora, najviše 100 km/h.'
          en: >-
            By day, all lights have failed: the train may go on to its final station at no more than
            100 km/h.
          refs: [47(2)]
        - hr: 'Noću radi samo jedno svjetlo: smije se do krajnjeg kolodvora, najviše 100 km/h.'
          en: >-
            At night, only one light works: the train may go on to its final station at no more than
            100 km/h.
          refs: [47(3), 47(2)]
        - hr: 'Noću su zakazala sva svjetla: smije se samo do sljedećeg kolodvora, najviše 20 km/h.'
          en: >-
            At night, all lights have failed: the train may go only to the next station, at no more
            than 20 km/h.
          refs: [47(3)]
    - heading:
        hr: Kvar na kraju
        en: A failure at the tail
      points:
        - hr: >-
            Putnički vlak kojemu zakažu sva završna svjetla mora stati u sljedećem kolodvoru. Ondje
            se uključi barem jedno svjetlo, a ako to ne uspije, stavlja se teretni znak »Kraj vlaka«.
            U oba slučaja vlak ide redovitom brzinom do krajnjeg kolodvora.
          en: >-
            A passenger train whose tail lights all fail must stop at the next station. There at least
            one light is switched on or, failing that, the freight »Kraj vlaka« is fitted. Either way
            it goes on to its final station at normal speed.
          refs: [47(4)]
        - hr: >-
            Izgubljen ili oštećen znak »Kraj vlaka« na teretnom vlaku prijevoznik mora zamijeniti u
            sljedećem kolodvoru.
          en: >-
            If a freight train's »Kraj vlaka« is lost or damaged, the railway undertaking must replace
            it at the next station.
          refs: [47(5)]
        - hr: >-
            Lokomotiva ili motorni vlak s neispravnim završnim svjetlosnim signalom u prvom kolodvoru
            dobiva teretni znak »Kraj vlaka«.
          en: >-
            A locomotive or multiple unit with a faulty tail light signal is given the freight »Kraj
            vlaka« at the first station.
          refs: [47(6)]
    - heading:
        hr: Lokomotive i pružna vozila
        en: Locomotives and on-track vehicles
      signs: [manevarska-lokomotiva]
      points:
        - hr: Na putu iz depoa do vlaka i natrag vučno vozilo u smjeru vožnje nosi znak čela vlaka.
          en: >-
            On its way from the depot to a train and back, a traction unit shows the train head sign
            in its direction of travel.
          refs: [47(7)]
        - hr: >-
            Manevarska lokomotiva dok manevrira u službenom mjestu ima po jedno bijelo svjetlo sprijeda
            i straga.
          en: >-
            While it shunts at a service point, a shunting locomotive shows one white light at the front
            and one at the rear.
          refs: [48(1), 48(2)]
        - hr: Vozna lokomotiva pri manevriranju u smjeru vožnje nosi znak čela vlaka.
          en: A train locomotive that is shunting shows the train head sign in its direction of travel.
          refs: [48(3)]
        - hr: >-
            Pružno vozilo ima čelo kao vlak, a kraj kao putnički vlak. Samo ako to nije moguće, kraj mu
            se označava kao kraj teretnog vlaka.
          en: >-
            An on-track vehicle has a train's head and a passenger train's tail. Only if that is impossible
            is its tail marked like a freight train's.
          refs: ["49"]
    - heading:
        hr: Prijelazni znakovi
        en: Transitional signs
      signs: [prijelazno-celo-vlaka, prijelazni-kraj-vlaka]
      points:
        - hr: >-
            »Čelo vlaka« s dvama bijelim svjetlima u istoj visini dopušteno je do prve modernizacije ili
            obnove vozila, a najviše pet godina od stupanja Pravilnika na snagu. Za izdanje iz 2015. taj
            je rok istekao.
          en: >-
            »Čelo vlaka« as two white lights at the same height is allowed until the vehicle is first
            upgraded or renewed, and for at most five years from the rulebook's entry into force. For
            the 2015 edition that period has run out.
          refs: [94(1)]
        - hr: >-
            »Kraj vlaka« kao jedna okrugla crvena reflektirajuća ploča s bijelim rubom dopušten je
            najviše dvije godine od stupanja Pravilnika na snagu. Za izdanje iz 2015. taj je rok
            istekao.
          en: >-
            »Kraj vlaka« as one round red reflective plate with a white rim is allowed for at most two
            years from the rulebook's entry into force. For the 2015 edition that period has run out.
          refs: [94(2)]

- id: zvonovni-znakovi
  title:
    hr: Zvonovni signalni znakovi
    en: Bell signals
  summary:
    hr: >-
      Pravilnik kaže čemu zvonovni znakovi služe, a same znakove prepušta upravitelju infrastrukture.
    en: >-
      The rulebook says what bell signals are for, and leaves the signals themselves to the infrastructure
      manager.
  refs: ["77"]
  keywords: [zvono, zvona, zvonjenje, bell, bell codes]
  sections:
    - heading:
        hr: Što Pravilnik kaže
        en: What the rulebook says
      points:
        - hr: >-
            Zvonom se objavljuju vožnje vlakova, a i pružnih vozila kada ona voze od jednog kolodvora do
            susjednoga.
          en: >-
            Bells announce the movements of trains, and of on-track vehicles that run between two
            neighbouring stations.
          refs: [77(1)]
        - hr: >-
            Koji znakovi postoje, čemu služe, kako se i na kojim prugama ili dionicama rabe, stoji u
            internom aktu upravitelja infrastrukture.
          en: >-
            An internal act of the infrastructure manager says which signals exist, what they are for,
            and how and on which lines or sections they are used.
          refs: [77(2)]
        - hr: Pravilnik ne opisuje nijedan zvonovni znak, pa ih nema ni u ovom katalogu.
          en: The rulebook describes no bell signal, so this catalogue has none.
          refs: ["77"]

- id: stari-signali
  title:
    hr: Stari signali i prijelazne odredbe
    en: Old signals and transitional rules
  summary:
    hr: Koji se signali još rabe, ali se više ne smiju ugrađivati, i dokad smiju ostati.
    en: Which signals are still in use but may no longer be installed, and how long they may stay.
  refs: ["78", "91", "92", "93", "94"]
  keywords: [likovni signali, mehanički signali, prijelazne odredbe, modernizacija, obnova, old signals,
    semaphore, transitional]
  sections:
    - heading:
        hr: Više se ne ugrađuju
        en: No longer installed
      signs: [stara-iskliznica-manevriranje-zabranjeno, stara-hektometarska-oznaka, likovni-stoj, likovni-ocekuj-stoj,
        stari-prijelaz-ispravan, stitni-stoj, prilazni-signal, dopustena-voznja-za, glavni-signal-na-lijevoj-strani,
        podrucni-manevriranje-zabranjeno, vaga-prijelaz-zabranjen, guranje-zabranjeno]
      intro:
        hr: >-
          Poglavlje VII. navodi dvanaest skupina signala. Postojeći se i dalje rabe, a novi se ne smiju
          ugraditi.
        en: >-
          Chapter VII lists twelve groups of signals. Those in place are still used, but no new ones
          may be installed.
        refs: [78(1), 78(2)]
      points:
        - hr: Stari tip signala iskliznice.
          en: The old type of derailer signal.
          refs: [78(2), "79"]
        - hr: Stari tip hektometarske oznake.
          en: The old type of hectometre marker.
          refs: [78(2), "80"]
        - hr: Likovni glavni signal, s ručicama.
          en: The semaphore main signal, with arms.
          refs: [78(2), "81"]
        - hr: Likovni predsignal, s pločom.
          en: The mechanical distant signal, with a board.
          refs: [78(2), "82"]
        - hr: Kontrolni signal prijelaza s mirnim bijelim svjetlom i pomoćni kontrolni signal.
          en: The crossing control signal with a steady white light, and the auxiliary control signal.
          refs: [78(2), "83"]
        - hr: Štitni signal.
          en: The protecting disc signal (štitni signal).
          refs: [78(2), "84"]
        - hr: Oznaka »Prilazni signal«.
          en: The marker »Prilazni signal«.
          refs: [78(2), "85"]
        - hr: Pokazivač smjera.
          en: The direction indicator.
          refs: [78(2), "86"]
        - hr: Upozorivači za glavni signal ili predsignal koji stoji lijevo od kolosijeka.
          en: The warning boards for a main or distant signal on the left.
          refs: [78(2), "87"]
        - hr: Područni manevarski signal.
          en: The area shunting signal.
          refs: [78(2), "88"]
        - hr: Signal vagonske vage.
          en: The weighbridge signal.
          refs: [78(2), "89"]
        - hr: Manevarski signal spuštalice u Zagrebu Ranžirnom kolodvoru.
          en: The hump signal at Zagreb marshalling yard.
          refs: [78(2), "90"]
    - heading:
        hr: Dok su u uporabi
        en: While they are in use
      points:
        - hr: >-
            Svjetiljke likovnih signala svijetle prema kalendaru osvjetljavanja, a i danju kada se zbog
            lošeg vremena znak ne vidi s propisane udaljenosti. Smiju svijetliti i stalno.
          en: >-
            The lamps of form signals are lit according to the lighting calendar, and also by day when
            bad weather hides the sign at the prescribed distance. They may also be lit all the time.
          refs: [78(3)]
        - hr: >-
            Stari signali i oznake uklanjaju se najkasnije pri prvoj modernizaciji svojega prometno-upravljačkog
            i signalno-sigurnosnog podsustava odnosno pri prvoj modernizaciji ili obnovi građevinskog
            podsustava. Zamjenjuju ih oni iz poglavlja od II. do V.
          en: >-
            Old signals and markers are removed at the latest when their control-command and signalling
            subsystem is first upgraded, or their civil engineering subsystem is first upgraded or renewed.
            Those of chapters II to V replace them.
          refs: [94(4)]
    - heading:
        hr: Ostale prijelazne odredbe
        en: Other transitional rules
      signs: [prijelazno-celo-vlaka, prijelazni-kraj-vlaka]
      points:
        - hr: >-
            Radi tehnološkog razvoja i veće sigurnosti mogu se iznimno odobriti signali, znakovi i oznake
            koji odstupaju od Pravilnika. Odobrava ih tijelo nadležno za sigurnost, uz suglasnost ministarstva
            nadležnog za željeznički promet.
          en: >-
            For technical progress and greater safety, signals, signs and markers that depart from the
            rulebook may exceptionally be approved. The safety authority approves them, with the consent
            of the ministry responsible for railways.
          refs: ["91"]
        - hr: >-
            Tri odredbe vrijede tek od prve modernizacije ili obnove podsustava: o bojenju konstrukcije
            ili zida koji nosi glavni signal te o bojama i reflektirajućim poljima na stupovima predsignala
            i ponavljača.
          en: >-
            Three rules apply only from the subsystem's first upgrade or renewal: on painting a gantry
            or wall that carries a main signal, and on the colours and reflective bands of distant signal
            masts and of repeater masts.
          refs: ["92", 4(8), 8(5), 11(3)]
        - hr: >-
            Signali i oznake iz članaka 24.–26., 32., 37., 38., 41.–43., 62.–65., 67. i 73. koji još
            nemaju reflektirajuću prevlaku moraju je dobiti najkasnije nakon prve modernizacije ili
            obnove svojega podsustava.
          en: >-
            Signals and markers of articles 24-26, 32, 37, 38, 41-43, 62-65, 67 and 73 that are not
            yet reflective must be made so at the latest after their subsystem's first upgrade or renewal.
          refs: ["93"]
        - hr: >-
            Od stupanja Pravilnika na snagu, čelo vlaka s dvama bijelim svjetlima dopušteno je do prve
            modernizacije ili obnove vozila, a najviše pet godina. Okrugla crvena završna ploča
            dopuštena je najviše dvije godine. Za izdanje iz 2015. oba su roka istekla.
          en: >-
            From the rulebook's entry into force, a train head of two white lights is allowed until the
            vehicle's first upgrade or renewal, and for five years at most. The round red tail plate is
            allowed for two years at most. For the 2015 edition both periods have run out.
          refs: [94(1), 94(2)]
        - hr: >-
            Glavni signali i predsignali koji na jednokolosiječnoj pruzi već stoje lijevo u smjeru vožnje
            smiju ostati do prve modernizacije ili obnove svojega podsustava.
          en: >-
            Main and distant signals that already stand on the left of a single-track line, in the direction
            of travel, may stay until their subsystem's first upgrade or renewal.
          refs: [94(3)]
        - hr: >-
            Upravitelj infrastrukture ima godinu dana od stupanja Pravilnika na snagu da uskladi
            ugradnju pripremnih znakova za spuštanje oduzimača i isključenje glavnog prekidača. Tekst
            toga stavka dijelom je nerazumljiv, pa je ovo smisao njegova čitljivog dijela.
          en: >-
            The infrastructure manager has one year from entry into force to bring into line the siting
            of the signs that prepare for lowering the pantograph and opening the main breaker. That
            paragraph's text is partly garbled; this is the sense of what can be read.
          refs: [94(5), 41(14), 42(8)]
        - hr: >-
            Pravilnik vrijedi od devedesetog dana nakon objave u Narodnim novinama i zamjenjuje
            prijašnji (NN 126/09, 128/10 i 81/11). Tri priloga dio su Pravilnika.
          en: >-
            The rulebook applies from the ninetieth day after its publication in Narodne novine, the
            official gazette, and replaces the earlier one (NN 126/09, 128/10 and 81/11). Its three
            annexes are part of it.
          refs: ["95", "96", "97"]

- id: kalendar-osvjetljavanja
  title:
    hr: Kalendar osvjetljavanja
    en: The lighting calendar
  summary:
    hr: >-
      Od kada do kada se na pojedini dan osvjetljavaju signali, putnički vlakovi i kolodvorski prostor.
    en: From when to when signals, passenger trains and station premises are lit on a given day.
  refs: [Prilog 1, 3(29), 78(3)]
  keywords: [rasvjeta, paljenje, gašenje, noć, svjetiljke, lighting times, lamps, night]
  tool: lighting
  sections:
    - heading:
        hr: Pravila uz kalendar
        en: The rules that go with it
      points:
        - hr: >-
            Kalendar vrijedi za signale, za unutrašnjost putničkih vlakova i za kolodvorski prostor.
            Svaki mjesec ima dva razdoblja.
          en: >-
            The calendar covers signals, the inside of passenger trains, and station premises. Each
            month has two periods.
          refs: [Prilog 1]
        - hr: >-
            Po njemu se osvjetljavaju signali koji noću moraju svijetliti. Signal čija izvedba to omogućuje
            osvijetljen je cijeli dan.
          en: Signals that are lit at night follow it. A signal whose design allows it is lit all day.
          refs: [3(29)]
        - hr: Kada je potrebno, signali moraju svijetliti i izvan kalendarskog vremena.
          en: When needed, signals must be lit outside the calendar's hours too.
          refs: [Prilog 1]
        - hr: >-
            Svjetiljke likovnih signala moraju svijetliti i danju kada se zbog lošeg vremena znak ne
            vidi s propisane udaljenosti. Smiju svijetliti i stalno.
          en: >-
            The lamps of form signals must also be lit by day when bad weather hides the sign at the
            prescribed distance. They may be lit all the time.
          refs: [78(3)]
        - hr: >-
            Druga razdoblja ožujka i listopada završavaju dan prije pomicanja sata. Prva razdoblja
            travnja i studenoga počinju prvog dana novog računanja vremena. Prilog te datume ne navodi,
            pa ovdje uzimamo dane kada se sat pomiče u Hrvatskoj.
          en: >-
            The second periods of March and October end on the day before the clocks change. The first
            periods of April and November start on the first day of the new time. The annex does not
            give those dates, so we use the days on which the clocks change in Croatia.
          refs: [Prilog 1]

- id: signalna-sredstva
  title:
    hr: Signalna sredstva
    en: Signalling equipment
  summary:
    hr: Šesnaest sredstava potrebnih za davanje signalnih znakova.
    en: The sixteen items needed for giving signs.
  refs: [Prilog 2, 3(30)]
  keywords: [oprema, pribor, zviždaljka, zastavica, svjetiljka, loparić, equipment, whistle, flag, lamp]
  sections:
    - heading:
        hr: Popis iz Priloga 2
        en: The list in Prilog 2
      ordered: true
      signs: [polazak, lopar-stoj, opozivni-signal, lopar-lagano, rucni-stoj, mjesto-rada-na-pruzi,
        kraj-vlaka, pocetak-lagane-voznje, elektricni-napon-ukljucen, pripremi-se-za-spustanje-oduzimaca,
        spusti-oduzimac-struje, podigni-oduzimac-struje]
      intro:
        hr: >-
          Svaka pravna osoba na koju se Pravilnik odnosi mora sama propisati koji radnici te koja radna
          i službena mjesta imaju ova sredstva, i koliko njih.
        en: >-
          Every company bound by the rulebook must itself lay down which workers, workplaces and service
          points have this equipment, and how much of it.
        refs: [3(30)]
      points:
        - hr: Usna zviždaljka, za čujne znakove osoblja.
          en: A whistle, for the staff's audible signs.
          refs: [Prilog 2, 50(2)]
        - hr: Signalni loparić, kojim prometnik vlakova daje dnevne znakove.
          en: The baton, with which the dispatcher gives the day signs.
          refs: [Prilog 2, 51(4)]
        - hr: Crveni lopar, za znak »Stoj«.
          en: The red disc, for »Stoj«.
          refs: [Prilog 2, 56(3)]
        - hr: Zeleni lopar, za »Opozivni signal«.
          en: The green disc, for »Opozivni signal«.
          refs: [Prilog 2, 56(6)]
        - hr: Žuti lopar, za znak »Lagano«.
          en: The yellow disc, for »Lagano«.
          refs: [Prilog 2, 56(4)]
        - hr: Crvena signalna zastavica, među ostalim za dnevne znakove kod manevriranja.
          en: The red flag, used among other things for the day signs in shunting.
          refs: [Prilog 2, "53"]
        - hr: Ručna signalna svjetiljka koja može svijetliti zeleno i bijelo.
          en: A hand signal lamp that can show green and white.
          refs: [Prilog 2]
        - hr: Ručna signalna svjetiljka koja može svijetliti bijelo i crveno.
          en: A hand signal lamp that can show white and red.
          refs: [Prilog 2]
        - hr: Ručna signalna svjetiljka koja svijetli bijelo.
          en: A hand signal lamp that shows white.
          refs: [Prilog 2]
        - hr: Ručni reflektor koji svijetli bijelo.
          en: A hand-held spotlight that shows white.
          refs: [Prilog 2]
        - hr: Ključ za telefonski ormarić.
          en: A key to the telephone cabinet.
          refs: [Prilog 2]
        - hr: Opomenica pružnih radova, oznaka »Mjesto rada na pruzi«.
          en: The works warning marker, »Mjesto rada na pruzi«.
          refs: [Prilog 2, 68(2)]
        - hr: Ploča »Kraj vlaka«.
          en: The »Kraj vlaka« plate.
          refs: [Prilog 2]
        - hr: Ploča »Početak lagane vožnje«.
          en: The »Početak lagane vožnje« plate.
          refs: [Prilog 2, 56(5)]
        - hr: Ploča »Električni napon uključen«.
          en: The »Električni napon uključen« plate.
          refs: [Prilog 2]
        - hr: >-
            Ploče za oduzimač struje: »Pripremi se za spuštanje oduzimača struje«, »Spusti oduzimač
            struje« i »Podigni oduzimač struje«.
          en: >-
            The pantograph plates: »Pripremi se za spuštanje oduzimača struje«, »Spusti oduzimač struje«
            and »Podigni oduzimač struje«.
          refs: [Prilog 2]

- id: brojcane-oznake
  title:
    hr: Brojčane oznake
    en: Sign codes
  summary:
    hr: Svih 75 brojčanih oznaka iz Priloga 3, sa slikama.
    en: All 75 codes of Prilog 3, with pictures.
  refs: [Prilog 3, 3(31)]
  keywords: [šifre, kodovi, broj znaka, projektiranje, codes, sign numbers]
  tool: codes
  sections:
    - heading:
        hr: Kako čitati tablicu
        en: How to read the table
      points:
        - hr: >-
            Brojčane oznake služe samo za projektiranje. Brojčana oznaka nije isto što i broj slike
            u Pravilniku.
          en: >-
            The codes are for design work only. A code is not the same thing as a figure's number in
            the rulebook.
          refs: [3(31), Prilog 3]
        - hr: >-
            Prilog uz broj navodi samo naziv, bez slike. Gdje više znakova ima isti naziv, sliku smo
            povezali s brojem prema redoslijedu. To vrijedi za brojeve 6b, 6d, 19, 20, 33, 35a, 35b,
            50a, 50b, 52a, 52b, 52c, 54 i 55.
          en: >-
            The annex gives only a name beside each code, and no figure. Where several signs share a
            name, we tied the figure to the code by their order. This applies to codes 6b, 6d, 19, 20,
            33, 35a, 35b, 50a, 50b, 52a, 52b, 52c, 54 and 55.
          refs: [Prilog 3]
        - hr: >-
            Broj 19 ovdje nose dva znaka istog naziva i izgleda: »Manevriranje zabranjeno« na iskliznici
            i na okretnici.
          en: >-
            Code 19 is given here to two signs of the same name and look: »Manevriranje zabranjeno«
            at a derailer and at a turntable.
          refs: [Prilog 3, 24(2), 25(2)]
        - hr: >-
            Mnogi znakovi nemaju broja, među njima ručni i čujni znakovi, lopari, znakovi na vlaku i
            stari signali.
          en: >-
            Many signs have no code, among them hand and sound signs, discs, signs on trains and the
            old signals.
          refs: [Prilog 3]
        - hr: >-
            Neke znakove Prilog naziva malo drukčije nego njihov članak. Katalog u naslovu rabi naziv
            iz članka.
          en: >-
            The annex names some signs a little differently from their articles. The catalogue uses
            the article's name as the title.
          refs: [Prilog 3]
