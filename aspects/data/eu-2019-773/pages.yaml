# The EU operating rules. We have them in English only, so all the Croatian is our translation.

- id: europska-prometna-pravila
  title:
    hr: Zajednička europska prometna pravila
    en: Common European operating rules
  summary:
    hr: >-
      Polazak, vožnja prema preglednosti, kvarovi i opasnost prema izvadcima iz Uredbe (EU) 2019/773
      (TSI OPE). Hrvatski je prijevod naš.
    en: >-
      Departure, running on sight, failures and danger, from excerpts of Regulation (EU) 2019/773 (TSI
      OPE). The Croatian is our own translation.
  refs: [TSI OPE B1, TSI OPE B2]
  keywords: [TSI OPE, vožnja prema preglednosti, vožnja na vid, hitni poziv, prolazak signala, SPAD,
    on sight, emergency call]
  sections:
    - heading:
        hr: Polazak
        en: Departure
      intro:
        hr: >-
          Propis govori o osobi koja upravlja prometom (engl. signaller); mi je zovemo prometnik. Naši
          izvadci ne sadrže sva pravila ni brzine za ove slučajeve: njih određuju nacionalna pravila
          i pravila vaše tvrtke.
        en: >-
          The regulation speaks of the signaller, whom we call the dispatcher. Our excerpts hold neither
          all the rules nor the speeds for these cases: national rules and your company's decide those.
        refs: [TSI OPE B2]
      points:
        - hr: >-
            Iz polaznog kolodvora i nakon zadržavanja po voznom redu strojovođa smije krenuti tek kada
            vrijedi sve ovo: dobio je dopuštenje za vožnju, ispunjeni su uvjeti za prometovanje vlaka i
            vrijeme je polaska. Ranije smije krenuti samo ako mu je to dopušteno.
          en: >-
            A driver may leave the first station, or a booked stop, once three things hold: the movement
            is authorised, the train's service conditions are met, and the time has come. Leaving early
            needs permission.
          refs: [TSI OPE B2.2]
        - hr: >-
            Ako dopuštenje za vožnju ne stigne u očekivano vrijeme, a strojovođa ne zna zašto, javlja
            to prometniku.
          en: >-
            A driver whose authorisation does not come when expected, and who does not know why, tells
            the dispatcher.
          refs: [TSI OPE B2.3]
    - heading:
        hr: Vožnja prema preglednosti
        en: Running on sight
      points:
        - hr: >-
            Strojovođa vozi oprezno i tako sporo da na dijelu pruge koji vidi slobodnim može stati ispred
            svakog vozila, signala koji zabranjuje vožnju ili zapreke.
          en: >-
            The driver goes cautiously, and slowly enough to stop within the stretch seen to be clear,
            before any vehicle, signal at stop or obstacle.
          refs: [TSI OPE B2.9]
        - hr: >-
            Ni uz dobru preglednost ne smije prijeći najveću brzinu određenu za takvu vožnju. Naši izvadci
            ne navode kolika je.
          en: >-
            However good the view, the speed limit set for such running still holds. Our excerpts do
            not give its figure.
          refs: [TSI OPE B2.9]
        - hr: >-
            Pravilo se ne odnosi na zapreku koja se neočekivano pojavi na kolosijeku unutar puta potrebnog
            za zaustavljanje.
          en: >-
            The rule does not cover something that comes onto the track unexpectedly, nearer than the
            train can stop.
          refs: [TSI OPE B2.9]
    - heading:
        hr: Nepravilan signalni znak
        en: An irregular signal
      points:
        - hr: >-
            Strojovođa postupa prema najstrožem znaku koji taj signal može pokazati ako znaka nema,
            a trebalo bi ga biti, ako je znak nepravilan, ako mu je prethodio nepravilan slijed znakova
            ili ako se ne vidi jasno.
          en: >-
            The driver obeys the strictest aspect that the signal can show if its aspect is missing, is
            irregular, follows an irregular sequence or cannot be seen clearly.
          refs: [TSI OPE B2.12]
        - hr: Svaku takvu nepravilnost strojovođa javlja prometniku.
          en: The driver reports every such case to the dispatcher.
          refs: [TSI OPE B2.12]
        - hr: >-
            Prema Signalnom pravilniku vlak mora stati ispred glavnog signala koji je neosvijetljen
            ili pokazuje nejasan znak.
          en: Under the signal rulebook, a train must stop before a main signal that is dark or unclear.
          refs: [7(2)]
    - heading:
        hr: Kraj dopuštene vožnje
        en: The End of Authority
      points:
        - hr: >-
            Kraj dopuštene vožnje (engl. End of Authority, EOA) smije se proći samo uz dopuštenje. Prometnik
            uz dopuštenje daje i upute za vožnju.
          en: >-
            An End of Authority (EOA) may be passed only with authorisation. The dispatcher gives the
            instructions for the movement along with it.
          refs: [TSI OPE B2.11]
        - hr: >-
            Strojovođa se drži uputa i zadanog ograničenja brzine sve do mjesta od kojega se smije nastaviti
            redovna vožnja.
          en: >-
            The driver keeps to the instructions, and to any speed limit given, up to the place where
            normal running may begin again.
          refs: [TSI OPE B2.11]
        - hr: >-
            Strojovođa koji shvati da je bez dopuštenja prošao kraj dopuštene vožnje odmah zaustavlja
            vlak i obavještava prometnika. Ako vlak zaustavlja sustav zaštite vlaka (ATP/TPS), strojovođa
            i sam potpomaže kočenje u opasnosti.
          en: >-
            A driver who finds that the train has overrun an End of Authority stops at once and tells
            the dispatcher. If train protection (ATP/TPS) is stopping the train, the driver backs up
            its emergency braking.
          refs: [TSI OPE B2.16]
        - hr: >-
            Ako takav prolazak uoči prometnik, čini sve što treba da vlak odmah stane. Obojica poduzimaju
            što je potrebno za zaštitu svih vožnji.
          en: >-
            A dispatcher who notices the overrun does what it takes to stop the train at once. Both
            do what is needed to keep every movement safe.
          refs: [TSI OPE B2.16]
        - hr: >-
            Kada vlak može dalje, strojovođa to javlja. Prometnik tada postavlja ili provjerava vozni
            put i daje sve potrebne naloge.
          en: >-
            Once the train can go on, the driver says so. The dispatcher then sets or checks its route,
            and gives the instructions that it needs.
          refs: [TSI OPE B2.16]
    - heading:
        hr: Neispravan prijelaz
        en: A failed level crossing
      points:
        - hr: >-
            Otkrije li se kvar koji ugrožava sigurnu vožnju preko prijelaza, vlakovi preko njega ne
            smiju voziti redovno sve dok opet ne bude siguran.
          en: >-
            Once a fault is found that makes a crossing unsafe for trains, they are kept from passing
            it normally until it is safe again.
          refs: [TSI OPE B2.7.1]
        - hr: >-
            Ako kvar dopušta da se promet nastavi, dopuštenje za vožnju preko prijelaza mora dobiti
            strojovođa svakog vlaka.
          en: >-
            If the fault allows traffic to go on, every train's driver needs an authorisation to cross.
          refs: [TSI OPE B2.7.2]
        - hr: >-
            Strojovođa prelazi onako kako mu je naloženo. Pri približavanju daje znak sirenom kada je
            to potrebno ili mu je prometnik tako naložio. Pojavi li se na prijelazu zapreka, čini sve
            što može da stane.
          en: >-
            The driver crosses as told, and on the approach sounds the horn if it is needed or the dispatcher
            has ordered it. If anything blocks the crossing, the driver does everything possible to
            stop.
          refs: [TSI OPE B2.7.2]
        - hr: Ako je prijelaz slobodan, strojovođa nastavlja i ubrzava čim ga prijeđe čelo vlaka.
          en: >-
            If the crossing is clear, the driver goes on, and speeds up once the train's head has cleared
            it.
          refs: [TSI OPE B2.7.2]
        - hr: >-
            Signalni pravilnik traži više: ispred prijelaza s neispravnim uređajem znak »Pazi« daje se
            uvijek. Ispred takva prijelaza vlak i staje: signal početka zaustavnog puta pokazuje gdje treba
            početi kočiti.
          en: >-
            The signal rulebook asks for more: »Pazi« is always sounded before a crossing whose equipment
            has failed. The train also stops short of such a crossing: the signal for the start of the
            braking distance shows where to begin braking.
          refs: [59(1), 38(2)]
    - heading:
        hr: Vlak bez znaka na kraju
        en: A train with no tail sign
      ordered: true
      signs: [kraj-putnickog-vlaka, kraj-vlaka]
      points:
        - hr: >-
            Prometnik koji sazna da je znak na kraju vlaka potpuno zakazao mora se pobrinuti da vlak stane
            na prikladnom mjestu i obavijestiti strojovođu.
          en: >-
            A dispatcher who learns that a train's tail sign has failed altogether has the train stopped
            at a suitable place, and tells the driver.
          refs: [TSI OPE B2.5]
        - hr: Strojovođa provjerava je li vlak cjelovit te po potrebi popravlja ili zamjenjuje znak.
          en: The driver checks that the train is whole, and mends or replaces the sign if need be.
          refs: [TSI OPE B2.5]
        - hr: >-
            Strojovođa javlja prometniku da je vlak spreman. Ako popravak nije moguć, vlak smije dalje
            samo uz poseban dogovor prometnika i strojovođe.
          en: >-
            The driver tells the dispatcher that the train is ready. If the sign cannot be put right,
            the train goes on only under a special arrangement between the two.
          refs: [TSI OPE B2.5]
    - heading:
        hr: Opasnost i hitni poziv
        en: Danger and the emergency call
      points:
        - hr: >-
            Svaki radnik prijevoznika ili upravitelja infrastrukture koji sazna za opasnost za vlakove odmah
            djeluje da zaustavi ugrožene vlakove, upozorava prometnika i čini sve drugo što treba da
            spriječi štetu.
          en: >-
            Anyone who works for a railway undertaking or infrastructure manager and learns of a danger to
            trains acts at once to stop those at risk, warns the dispatcher, and does whatever else will
            prevent harm.
          refs: [TSI OPE B2.14]
        - hr: >-
            Strojovođa koji sazna za opasnost za svoj vlak staje čim je to sigurno i odmah upozorava
            prometnika hitnim pozivom. Prometnik koji sazna za opasnost upozorava strojovođe hitnim
            pozivom ili bilo kojim drugim sredstvom.
          en: >-
            A driver whose own train is in danger stops as soon as that can be done safely, and at once
            warns the dispatcher by emergency call. A dispatcher who learns of a danger warns the drivers
            by emergency call, or by any other means at hand.
          refs: [TSI OPE B2.14]
        - hr: >-
            Strojovođa koji primi hitni poziv pretpostavlja da postoji opasnost i čini sve da je izbjegne
            ili ublaži. Odmah usporava i vozi prema preglednosti, osim ako mu prometnik naloži drukčije.
            Postupa po prometnikovim uputama.
          en: >-
            A driver who gets an emergency call takes it that there is danger, and does everything to avoid
            or lessen it. The driver slows down at once and runs on sight, unless the dispatcher says
            otherwise. The driver follows the dispatcher's instructions.
          refs: [TSI OPE B2.13]
        - hr: >-
            Kome je naloženo da stane, ne kreće bez prometnikova dopuštenja. Ostali voze prema preglednosti
            dok im prometnik ne javi da to više nije potrebno.
          en: >-
            Whoever was told to stop stays until the dispatcher lets them go. The others keep running
            on sight until the dispatcher lifts it.
          refs: [TSI OPE B2.13]
        - hr: >-
            Tko primi hitni poziv, sluša. U razgovor se uključuje samo s podatkom koji je važan za taj
            događaj.
          en: Whoever gets an emergency call listens, and speaks only to add something that bears on
            it.
          refs: [TSI OPE B2.13]
    - heading:
        hr: Ulazak na zauzet kolosijek
        en: Entering an occupied track
      points:
        - hr: >-
            Prije nego što dopusti ulazak na zauzet kolosijek u kolodvoru, prometnik uvijek mora dobiti
            potvrdu da se vlak ili vozila na njemu neće pokrenuti prema vlaku koji ulazi.
          en: >-
            Before letting a train onto an occupied track in a station, the dispatcher must always have
            it confirmed that what stands there will not move towards it.
          refs: [TSI OPE B2.18]
        - hr: >-
            Ako takav ulazak nije bio planiran, prometnik se prije dopuštenja mora pobrinuti i da strojovođe
            kojih se to tiče saznaju okolnosti.
          en: >-
            If the entry was not planned, the dispatcher must also first see that the drivers concerned
            know the circumstances.
          refs: [TSI OPE B2.18]
    - heading:
        hr: Šest temeljnih načela
        en: The six basic principles
      ordered: true
      points:
        - hr: Vožnje se dopuštaju tako da među vlakovima ostaje siguran razmak.
          en: Movements are authorised in a way that keeps trains safely apart.
          refs: [TSI OPE B1.1]
        - hr: Vlak vozi samo prugom kojoj njegov sastav odgovara.
          en: A train runs only where its make-up suits the line.
          refs: [TSI OPE B1.2]
        - hr: >-
            Prije početka ili nastavka vožnje mora biti osigurano da se putnici, osoblje i roba prevoze
            sigurno.
          en: >-
            The safe carriage of passengers, staff and goods is made sure of before a train sets off
            or goes on.
          refs: [TSI OPE B1.3]
        - hr: >-
            Vlak kreće ili nastavlja tek kada ima dopuštenje za vožnju i sve potrebne podatke o uvjetima
            toga dopuštenja.
          en: >-
            A train sets off or goes on only with an authority to move, and with all that it must know
            of that authority's terms.
          refs: [TSI OPE B1.4]
        - hr: >-
            Ako se zna ili samo sumnja da dio pruge nije siguran, vlak se na njega ne pušta dok se ne
            poduzmu mjere za sigurnu vožnju.
          en: >-
            Even a suspicion that a stretch of line is unsafe keeps trains off it, until steps are taken
            to let them pass safely.
          refs: [TSI OPE B1.5]
        - hr: >-
            Vlak za koji se utvrdi da u bilo čemu nije siguran ne nastavlja dok se ne poduzmu mjere
            za sigurnu vožnju.
          en: >-
            A train found unsafe in any way goes no further until steps are taken to let it run safely.
          refs: [TSI OPE B1.6]

- id: sigurnosne-poruke
  title:
    hr: Usmene sigurnosne poruke
    en: Spoken safety messages
  summary:
    hr: >-
      Kako razgovaraju strojovođa i prometnik prema europskim pravilima (TSI OPE). Hrvatski izrazi naš
      su prijevod, a ne službeni tekst.
    en: >-
      How a driver and a dispatcher talk under the EU rules (TSI OPE). The Croatian phrases are our
      own translation, not the official text.
  refs: [TSI OPE C1]
  keywords: [TSI OPE, radio, radioveza, sporazumijevanje, komunikacija, fonetska abeceda, sricanje,
    mayday, GSM-R, phonetic alphabet]
  sections:
    - heading:
        hr: Kako se daje poruka
        en: Giving a message
      points:
        - hr: Razgovor koji se tiče sigurnosti ima prednost pred svakim drugim.
          en: Talk that concerns safety comes before any other.
          refs: [TSI OPE C1.1]
        - hr: >-
            Poruka je kratka, jasna i po mogućnosti bez kratica. Tko je daje, kaže barem gdje se točno
            nalazi, koji posao obavlja i što treba učiniti.
          en: >-
            A message is brief and plain, and avoids abbreviations where it can. Its sender says at
            least exactly where they are, what job they are doing and what must be done.
          refs: [TSI OPE C1.2.1]
        - hr: >-
            Tko daje poruku, provjerava je li primljena i, kada se to traži, ponovljena. Po potrebi
            ispravlja pogrešku i kaže kako ga se može dobiti. Hitnu poruku primatelj ne mora ponoviti.
          en: >-
            The sender checks that the message arrived and, where required, was read back. If need be
            they put a mistake right, and say how to reach them. An emergency message need not be read
            back.
          refs: [TSI OPE C1.2.2]
        - hr: >-
            Prometnik odgovara za to da razgovara sa strojovođom u svojem području, i nakon prekida
            veze. To je osobito važno ondje gdje se područja veze preklapaju.
          en: >-
            It is for the dispatcher to make sure that the driver on the line is in their own area,
            also after a break. This matters most where radio areas overlap.
          refs: [TSI OPE C1.2.2]
    - heading:
        hr: Predstavljanje
        en: Saying who you are
      points:
        - hr: >-
            Strojovođa se predstavlja brojem vlaka i mjestom: „Ovdje vlak … u …” (engl. this is train
            … at …).
          en: 'A driver gives the train''s number and its place: ‘This is train … at …’.'
          refs: [TSI OPE C1.2.1, TSI OPE C1.2.3]
        - hr: >-
            Prometnik kaže broj vlaka, a zatim svoje područje ili mjesto postavnice: „Vlak …, ovdje
            …” (engl. Train … this is …).
          en: >-
            A dispatcher says the train's number, and then their own control area or where their signal
            box is: ‘Train …, this is …’.
          refs: [TSI OPE C1.2.1, TSI OPE C1.2.3]
    - heading:
        hr: Propisani izrazi
        en: The set phrases
      intro:
        hr: >-
          Propis imamo samo na engleskom. Hrvatski izrazi naš su prijevod, a izvornik je u zagradi.
          U službi govorite izraze koje propisuje vaša tvrtka.
        en: >-
          We have the regulation in English only, and the Croatian phrases are our translation. On duty,
          use the ones that your company prescribes.
        refs: [TSI OPE C1.2.3]
      points:
        - term:
            hr: Prijam
            en: Over
          hr: (engl. Over) Predajem riječ sugovorniku.
          en: It is the other party's turn to speak.
          refs: [TSI OPE C1.2.3]
        - term:
            hr: Primljeno
            en: Received
          hr: (engl. Received) Potvrđujem da je poruka stigla.
          en: The message has reached me.
          refs: [TSI OPE C1.2.3]
        - term:
            hr: Ponovite
            en: Say again
          hr: (engl. Say again) Nisam dobro čuo ili razumio, pa tražim da ponovite poruku.
          en: I heard or understood badly, and want the message once more.
          refs: [TSI OPE C1.2.3]
        - term:
            hr: Točno
            en: Correct
          hr: (engl. Correct) Ono što ste ponovili potpuno se slaže s poslanom porukom.
          en: What you read back is exactly what I sent.
          refs: [TSI OPE C1.2.3]
        - term:
            hr: Pogreška, ponavljam
            en: Error, I say again
          hr: >-
            (engl. Error, I say again) Ono što ste ponovili ne slaže se s poslanom porukom, pa je govorim
            ponovno.
          en: What you read back differs from what I sent, so I give it once more.
          refs: [TSI OPE C1.2.3]
        - term:
            hr: Čekajte
            en: Wait
          hr: (engl. Wait) Razgovor nakratko staje, a veza ostaje uspostavljena.
          en: There is a short pause, and the line stays open.
          refs: [TSI OPE C1.2.3]
        - term:
            hr: Zovem ponovno
            en: I call again
          hr: (engl. I call again) Veza se može prekinuti, a razgovor ćemo nastaviti poslije.
          en: The line may be cut now, and we shall go on later.
          refs: [TSI OPE C1.2.3]
        - term:
            hr: Kraj
            en: Out
          hr: (engl. Out) Poruka je završena.
          en: The message is finished.
          refs: [TSI OPE C1.2.3]
        - hr: >-
            Izraz „Mayday, mayday, mayday” označava hitan slučaj i nikada se ne prevodi. Nije obvezan ako
            vlak ima funkciju hitnog poziva, primjerice GSM-R.
          en: >-
            ‘Mayday, mayday, mayday’ announces an emergency, and is never translated. It may be left
            out if the train has an emergency call function, such as GSM-R.
          refs: [TSI OPE C1.2.3]
    - heading:
        hr: Slova i brojevi
        en: Letters and numbers
      points:
        - hr: >-
            Međunarodnom fonetskom abecedom izgovaraju se slova, oznake signala i skretnica te se sriču
            riječi i imena mjesta koja je teško izgovoriti ili lako pogrešno razumjeti.
          en: >-
            The international phonetic alphabet is for single letters, for the names of signals and
            switches, and for spelling any word or place that is hard to say or easy to mishear.
          refs: [TSI OPE C1.3.1]
        - hr: >-
            Abeceda glasi: Alpha, Bravo, Charlie, Delta, Echo, Foxtrot, Golf, Hotel, India, Juliet,
            Kilo, Lima, Mike, November, Oscar, Papa, Quebec, Romeo, Sierra, Tango, Uniform, Victor,
            Whisky, X-ray, Yankee, Zulu. Za č, ć, đ, š i ž nema riječi.
          en: >-
            It runs: Alpha, Bravo, Charlie, Delta, Echo, Foxtrot, Golf, Hotel, India, Juliet, Kilo,
            Lima, Mike, November, Oscar, Papa, Quebec, Romeo, Sierra, Tango, Uniform, Victor, Whisky,
            X-ray, Yankee, Zulu. It has no words for č, ć, đ, š and ž.
          refs: [TSI OPE C1.3.1]
        - hr: 'Brojevi se izgovaraju znamenku po znamenku: vlak 2205 je „dva, dva, nula, pet”.'
          en: 'A number is said one digit at a time: train 2205 is ‘two, two, zero, five’.'
          refs: [TSI OPE C1.3.2]

- id: europski-nalozi
  title:
    hr: Europski nalozi
    en: European Instructions
  summary:
    hr: >-
      Devet naloga koje prometnik daje strojovođi: što sadrže, kako se daju i opozivaju (TSI OPE). Hrvatski
      nazivi i izrazi naš su prijevod.
    en: >-
      The nine instructions that a dispatcher gives a driver: what they hold, and how they are given
      and revoked (TSI OPE). The Croatian names and phrases are our own translation.
  refs: [TSI OPE C2]
  keywords: [TSI OPE, europski nalog, pisani nalog, pismeni nalog, opoziv naloga, ETCS, written order,
    operational instruction]
  sections:
    - heading:
        hr: Devet naloga
        en: The nine instructions
      intro:
        hr: Službenih obrazaca nema u našim izvadcima, pa ih ne prikazujemo.
        en: The official forms are not in our excerpts, so we do not show them.
        refs: [TSI OPE C2.1]
      points:
        - hr: 'Europski nalog 1: dopuštenje za prolazak kraja dopuštene vožnje (engl. End of Authority).'
          en: European Instruction 1 lets a train pass an End of Authority.
          refs: [TSI OPE C2.1]
        - hr: >-
            Europski nalog 2: dopuštenje za nastavak vožnje nakon prisilnog zaustavljanja (engl. trip).
          en: European Instruction 2 lets a train proceed after a trip.
          refs: [TSI OPE C2.1]
        - hr: 'Europski nalog 3: obveza ostanka u mirovanju.'
          en: European Instruction 3 orders a train to remain at a standstill.
          refs: [TSI OPE C2.1]
        - hr: 'Europski nalog 4: opoziv naloga.'
          en: European Instruction 4 revokes an instruction.
          refs: [TSI OPE C2.1]
        - hr: 'Europski nalog 5: obveza vožnje ograničenom brzinom.'
          en: European Instruction 5 imposes a speed restriction.
          refs: [TSI OPE C2.1]
        - hr: 'Europski nalog 6: obveza vožnje prema preglednosti.'
          en: European Instruction 6 orders a train to run on sight.
          refs: [TSI OPE C2.1]
        - hr: 'Europski nalog 7: dopuštenje za polazak nakon pripreme vožnje.'
          en: European Instruction 7 lets a train start after a movement has been prepared.
          refs: [TSI OPE C2.1]
        - hr: 'Europski nalog 8: dopuštenje za vožnju preko jednog ili više neispravnih prijelaza.'
          en: European Instruction 8 lets a train pass one or more defective level crossings.
          refs: [TSI OPE C2.1]
        - hr: 'Europski nalog 9: obveza vožnje uz ograničenje električnog napajanja.'
          en: European Instruction 9 imposes a power supply restriction.
          refs: [TSI OPE C2.1]
    - heading:
        hr: Europski i nacionalni nalozi
        en: European and national instructions
      points:
        - hr: >-
            Ako za neki slučaj postoji europski nalog, prometnik mora upotrijebiti njega. Nacionalni nalog
            smije ga zamijeniti kada je za sustav razreda B (stariji nacionalni sustav) potrebno više
            podataka, a mora sadržavati barem sve što i europski.
          en: >-
            Where a European Instruction fits the case, the dispatcher must use it. A national one may stand
            in when a class B system (an older national one) needs more information, and must hold at least
            all that the European one does.
          refs: [TSI OPE C2.1]
        - hr: >-
            Brojevi od 1 do 20 pripadaju europskim nalozima, a od 10 do 20 još se ne rabe. Nacionalni
            nalozi, ako imaju brojeve, počinju od 21.
          en: >-
            Numbers 1 to 20 belong to the European Instructions, with 10 to 20 not yet in use. National
            instructions, if they have numbers, begin at 21.
          refs: [TSI OPE C2.1]
        - hr: Uz ETCS su obvezni nalozi 1, 2, 3, 4 i 7.
          en: With ETCS, instructions 1, 2, 3, 4 and 7 are compulsory.
          refs: [TSI OPE C2.1]
    - heading:
        hr: Što nalog sadrži
        en: What an instruction holds
      points:
        - hr: >-
            Svaki nalog navodi odakle je izdan, na koji se vlak ili manevarski sastav odnosi, jasne
            i nedvosmislene upute te jedinstvenu oznaku koju daje prometnik. Ako nije usmen, navodi
            i datum.
          en: >-
            Every instruction names the place of issue and the train or shunting consist, says beyond doubt
            what to do, and bears a unique identifier from the dispatcher. Unless it is verbal, it is dated
            too.
          refs: [TSI OPE C2.2]
        - hr: >-
            Prema okolnostima može navesti i vrijeme izdavanja, gdje je vlak i gdje nalog vrijedi, oznake
            strojovođe i izdavatelja te potvrdu primitka.
          en: >-
            As the case requires, it may add the time, where the train is and where the instruction
            applies, who the driver and the issuer are, and proof of receipt.
          refs: [TSI OPE C2.2]
    - heading:
        hr: Davanje i primjena
        en: Giving and applying it
      points:
        - hr: >-
            Nalog se daje digitalno, usmeno, na papiru, diktiranjem strojovođi ili na drugi jednako
            potpun i siguran način, i to što bliže mjestu na koje se odnosi.
          en: >-
            An instruction comes digitally, by word of mouth, on paper, by dictation or in another safe
            way that tells as much. It is given as near as is practical to the place that it concerns.
          refs: [TSI OPE C2.3]
        - hr: >-
            Dok strojovođa zapisuje nalog, vlak u načelu stoji. Iznimke mogu odrediti prijevoznik i
            upravitelj infrastrukture zajedničkom procjenom rizika.
          en: >-
            As a rule the train stands while its driver writes an instruction down. The railway undertaking
            and the infrastructure manager may allow exceptions after assessing the risk together.
          refs: [TSI OPE C2.3]
        - hr: >-
            Prometnik izdaje nalog tek kada utvrdi broj vlaka, a po potrebi i gdje je vlak. Strojovođa
            prije primjene provjerava odnosi li se nalog na njegov vlak i njegovo mjesto.
          en: >-
            The dispatcher first establishes the train's number and, if need be, its place. Before acting,
            the driver checks that the instruction is for this train and this place.
          refs: [TSI OPE C2.3]
        - hr: >-
            Nalog ima prednost pred onim što o istome pokazuju signali uz prugu i zaslon u upravljačnici
            (DMI). No ako vrijedi dopuštena brzina ili brzina otpuštanja (engl. release speed) niža
            od one u nalogu, vozi se najnižom.
          en: >-
            An instruction overrides what lineside signals and the cab display (DMI) show on the same
            matter. But if a permitted or release speed is below the instruction's, the lowest one holds.
          refs: [TSI OPE C2.3]
        - hr: >-
            Prijevoznik propisuje postupak koji osigurava da strojovođa ne zaboravi nalog sve do mjesta
            primjene. Nalog koji se ne izvršava odmah strojovođa mora moći ponovno pogledati.
          en: >-
            The railway undertaking lays down how a driver keeps an instruction in mind up to the place
            where it applies. One that is not carried out at once must stay where the driver can look
            it up.
          refs: [TSI OPE C2.4]
    - heading:
        hr: Opoziv
        en: Revoking it
      points:
        - hr: >-
            Nalog izdan za zapisivanje opoziva se samo europskim nalogom 4, koji navodi njegovu jedinstvenu
            oznaku.
          en: >-
            An instruction issued for writing down is revoked only by an instruction 4 that quotes its
            unique identifier.
          refs: [TSI OPE C2.2]
        - hr: 'Iznimka je nalog 3: opozivaju ga i nalozi 1, 2 i 7, bez posebnog naloga 4.'
          en: 'The exception is instruction 3: a 1, a 2 or a 7 revokes it too, with no separate 4.'
          refs: [TSI OPE C2.2]
    - heading:
        hr: Izrazi pri davanju naloga
        en: Phrases for giving an instruction
      intro:
        hr: >-
          Hrvatski izrazi naš su prijevod, a izvornik je u zagradi. U službi govorite izraze koje propisuje
          vaša tvrtka.
        en: >-
          The Croatian phrases are our translation. On duty, use the ones that your company prescribes.
        refs: [TSI OPE C2.7]
      points:
        - term:
            hr: Pripremite postupak …
            en: Prepare procedure …
          hr: (engl. Prepare procedure) Počinje davanje naloga. Slijedi oznaka postupka.
          en: Opens the delivery. The procedure's identification follows.
          refs: [TSI OPE C2.7]
        - term:
            hr: Spreman za postupak …
            en: Ready for procedure …
          hr: (engl. Ready for procedure) Potvrđuje da se nalog može dati.
          en: Says that the instruction can now be given.
          refs: [TSI OPE C2.7]
        - term:
            hr: Poništite postupak …
            en: Cancel procedure …
          hr: (engl. Cancel procedure) Poništava nalog.
          en: Calls the instruction off.
          refs: [TSI OPE C2.7]
        - term:
            hr: Pogreška u prijenosu
            en: Error during transmission
          hr: >-
            (engl. Error during transmission) Ako se poruka poslije nastavlja, postupak se ponavlja
            od početka.
          en: If the message is taken up again later, the procedure starts over.
          refs: [TSI OPE C2.7]
        - term:
            hr: Pogreška, pripremite novi postupak …
            en: Error, prepare new procedure …
          hr: >-
            (engl. Error, prepare new procedure) Pošiljatelj je sam uočio pogrešku i traži poništenje.
            Može reći i „Pogreška, ponavljam”.
          en: The sender has noticed a mistake, and asks to cancel. ‘Error, I say again’ serves too.
          refs: [TSI OPE C2.7]
        - term:
            hr: Pogreška, ponavljam
            en: Error, I say again
          hr: (engl. Error, I say again) Nalog je pogrešno ponovljen.
          en: The read-back was wrong.
          refs: [TSI OPE C2.7]
        - term:
            hr: Ponovite, govorite polako
            en: Say again, speak slowly
          hr: (engl. Say again, speak slowly) Poruka nije posve shvaćena, pa se mora ponoviti.
          en: The message was not wholly understood, so it must be repeated.
          refs: [TSI OPE C2.7]
