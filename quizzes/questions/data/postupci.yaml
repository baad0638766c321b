# Picture → action: what to do at each sign of the Croatian rulebook that calls for something.

- id: postupak-stoj
  type: choice
  about: action
  sign: stoj
  refs: ["6(1)", "6(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i približavate se ulaznom signalu s ovim znakom. Što činite?"
    en: "You are driving a train towards an entry signal with this aspect. What do you do?"
  right: {hr: "Moram stati ispred ovog signala", en: "I must stop short of this signal"}
  wrong:
    - {hr: "Prolazim i stajem ispred izlaznog signala", en: "Pass it and stop short of the exit signal"}
    - {hr: "Ulazim oprezno, brzinom do 20 km/h", en: "Enter with caution, at up to 20 km/h"}
    - {hr: "Kratko stanem pa oprezno nastavljam vožnju", en: "Stop briefly, and then go on with caution"}
    - {hr: "Stajem tek ispred prve ulazne skretnice", en: "Stop only short of the first entry switch"}
  explanation:
    hr: "Znak »Stoj« zabranjuje vlaku vožnju dalje od signala, pa vlak mora stati ispred njega."
    en: "»Stoj« forbids a train to go beyond the signal, so it must stop short of it."

- id: postupak-slobodno
  type: choice
  about: action
  sign: slobodno
  refs: ["6(3)", "6(4)"]
  roles: [driver]
  prompt:
    hr: "Vozite vlak prema jednoznačnom ulaznom signalu koji je u ovisnosti sa skretnicama i pokazuje ovo. Kako vozite?"
    en: "You are driving a train towards a one-meaning entry signal that is interlocked with the switches and shows this. How do you drive?"
  right: {hr: "Preko skretnica smijem najvećom dopuštenom brzinom", en: "I may take the switches at the maximum permitted speed"}
  wrong:
    - {hr: "Preko skretnica moram voziti ograničenom brzinom", en: "I must take the switches at restricted speed"}
    - {hr: "Preko skretnica moram voziti oprezno, do 20 km/h", en: "I must take the switches with caution, at up to 20 km/h"}
    - {hr: "Ulazim znajući da i izlazni signal dopušta vožnju", en: "I enter knowing that the exit signal is clear too"}
  explanation:
    hr: "Na signalu koji je u ovisnosti sa skretnicama »Slobodno« dopušta najveću dopuštenu brzinu. Znak je jednoznačan, pa o sljedećem signalu ne govori ništa."
    en: "On a signal interlocked with the switches, »Slobodno« allows the maximum permitted speed. It has one meaning, so it says nothing about the next signal."

- id: postupak-slobodno-ocekuj-slobodno-ili-oprezno
  type: choice
  about: action
  sign: slobodno-ocekuj-slobodno-ili-oprezno
  refs: ["6(7)", "6(8)"]
  roles: [driver]
  prompt:
    hr: "Vozite vlak i približavate se dvoznačnom ulaznom signalu s ovim znakom. Što vam znak dopušta, a što nalaže?"
    en: "You are driving a train towards a two-meaning entry signal with this aspect. What does the aspect allow and require?"
  right: {hr: "Ovdje smijem najvećom dopuštenom brzinom, a ni do sljedećega glavnog signala ne moram usporiti", en: "Maximum permitted speed here, with no need to slow down for the next main signal"}
  wrong:
    - {hr: "Ovdje smijem najvećom dopuštenom brzinom, a ispred sljedećega glavnog signala stajem", en: "Maximum permitted speed here, then come to a stop short of the next main signal"}
    - {hr: "Ovdje smijem najvećom dopuštenom brzinom, a iza sljedećega glavnog signala ograničenom", en: "Maximum permitted speed here, and restricted speed beyond the next main signal"}
    - {hr: "Preko ovih skretnica moram ograničenom brzinom, a kod sljedećega glavnog signala smijem najvećom dopuštenom", en: "Restricted speed over these switches, and maximum permitted speed at the next main signal"}
    - {hr: "Preko ovih skretnica moram ograničenom brzinom, a tako i iza sljedećega glavnog signala", en: "Restricted speed over these switches, and again beyond the next main signal"}
  explanation:
    hr: "Mirno zeleno svjetlo dopušta najveću dopuštenu brzinu i javlja da sljedeći glavni signal ne traži ni stajanje ni ograničenje."
    en: "A steady green allows the maximum permitted speed and tells you that the next main signal calls for neither a stop nor a restriction."

- id: postupak-oprezno-ocekuj-stoj
  type: choice
  about: action
  sign: oprezno-ocekuj-stoj
  refs: ["6(11)", "6(12)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i približavate se dvoznačnom ulaznom signalu s ovim znakom. Što vam znak dopušta, a što nalaže?"
    en: "You are driving a train towards a two-meaning entry signal with this aspect. What does the aspect allow and require?"
  right: {hr: "Ovdje smijem najvećom dopuštenom brzinom, a ispred sljedećega glavnog signala stajem", en: "Maximum permitted speed here, then come to a stop short of the next main signal"}
  wrong:
    - {hr: "Ovdje smijem najvećom dopuštenom brzinom, a ni do sljedećega glavnog signala ne moram usporiti", en: "Maximum permitted speed here, with no need to slow down for the next main signal"}
    - {hr: "Ovdje smijem najvećom dopuštenom brzinom, a iza sljedećega glavnog signala ograničenom", en: "Maximum permitted speed here, and restricted speed beyond the next main signal"}
    - {hr: "Preko ovih skretnica moram ograničenom brzinom, a kod sljedećega glavnog signala smijem najvećom dopuštenom", en: "Restricted speed over these switches, and maximum permitted speed at the next main signal"}
    - {hr: "Preko ovih skretnica moram ograničenom brzinom, a tako i iza sljedećega glavnog signala", en: "Restricted speed over these switches, and again beyond the next main signal"}
  explanation:
    hr: "Samo mirno žuto svjetlo ne ograničava brzinu preko skretnica, ali najavljuje »Stoj« na sljedećem glavnom signalu."
    en: "A steady yellow on its own sets no limit over the switches, but announces »Stoj« at the next main signal."

- id: postupak-slobodno-ocekuj-ogranicenje-brzine
  type: choice
  about: action
  sign: slobodno-ocekuj-ogranicenje-brzine
  refs: ["6(14)", "6(15)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i približavate se dvoznačnom ulaznom signalu s ovim znakom. Što vam znak dopušta, a što nalaže?"
    en: "You are driving a train towards a two-meaning entry signal with this aspect. What does the aspect allow and require?"
  right: {hr: "Ovdje smijem najvećom dopuštenom brzinom, a iza sljedećega glavnog signala ograničenom", en: "Maximum permitted speed here, and restricted speed beyond the next main signal"}
  wrong:
    - {hr: "Ovdje smijem najvećom dopuštenom brzinom, a ni do sljedećega glavnog signala ne moram usporiti", en: "Maximum permitted speed here, with no need to slow down for the next main signal"}
    - {hr: "Ovdje smijem najvećom dopuštenom brzinom, a ispred sljedećega glavnog signala stajem", en: "Maximum permitted speed here, then come to a stop short of the next main signal"}
    - {hr: "Preko ovih skretnica moram ograničenom brzinom, a kod sljedećega glavnog signala smijem najvećom dopuštenom", en: "Restricted speed over these switches, and maximum permitted speed at the next main signal"}
    - {hr: "Preko ovih skretnica moram ograničenom brzinom, a ispred sljedećega glavnog signala stajem", en: "Restricted speed over these switches, then stop short of the next main signal"}
  explanation:
    hr: "Trepćuće zeleno svjetlo najavljuje ograničenje. Ono vrijedi tek na skretnicama iza sljedećega glavnog signala."
    en: "A flashing green announces a restriction. It applies only over the switches beyond the next main signal."

- id: postupak-ogranicena-brzina-ocekuj-stoj
  type: choice
  about: action
  sign: ogranicena-brzina-ocekuj-stoj
  refs: ["6(16)", "6(17)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema dvoznačnom ulaznom signalu s ovim znakom. Vaš kolosijek ima izlazni signal. Što vam znak dopušta, a što nalaže?"
    en: "You are driving a train towards a two-meaning entry signal with this aspect. Your track has an exit signal. What does the aspect allow and require?"
  right: {hr: "Preko ovih skretnica moram ograničenom brzinom, a ispred sljedećega glavnog signala stajem", en: "Restricted speed over these switches, then stop short of the next main signal"}
  wrong:
    - {hr: "Ovdje smijem najvećom dopuštenom brzinom, a ispred sljedećega glavnog signala stajem", en: "Maximum permitted speed here, then come to a stop short of the next main signal"}
    - {hr: "Preko ovih skretnica moram ograničenom brzinom, a kod sljedećega glavnog signala smijem najvećom dopuštenom", en: "Restricted speed over these switches, and maximum permitted speed at the next main signal"}
    - {hr: "Preko ovih skretnica moram ograničenom brzinom, a tako i iza sljedećega glavnog signala", en: "Restricted speed over these switches, and again beyond the next main signal"}
    - {hr: "Ovdje smijem najvećom dopuštenom brzinom, a iza sljedećega glavnog signala ograničenom", en: "Maximum permitted speed here, and restricted speed beyond the next main signal"}
  explanation:
    hr: "Gornje, trepćuće žuto svjetlo traži ograničenu brzinu preko skretnica, a donje, mirno žuto najavljuje »Stoj«."
    en: "The flashing yellow above calls for restricted speed over the switches, and the steady yellow below announces »Stoj«."

- id: postupak-ogranicena-brzina-ocekuj-slobodno-ili-oprezno
  type: choice
  about: action
  sign: ogranicena-brzina-ocekuj-slobodno-ili-oprezno
  refs: ["6(19)", "6(20)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i približavate se dvoznačnom ulaznom signalu s ovim znakom. Što vam znak dopušta, a što nalaže?"
    en: "You are driving a train towards a two-meaning entry signal with this aspect. What does the aspect allow and require?"
  right: {hr: "Preko ovih skretnica moram ograničenom brzinom, a kod sljedećega glavnog signala smijem najvećom dopuštenom", en: "Restricted speed over these switches, and maximum permitted speed at the next main signal"}
  wrong:
    - {hr: "Preko ovih skretnica moram ograničenom brzinom, a ispred sljedećega glavnog signala stajem", en: "Restricted speed over these switches, then stop short of the next main signal"}
    - {hr: "Preko ovih skretnica moram ograničenom brzinom, a tako i iza sljedećega glavnog signala", en: "Restricted speed over these switches, and again beyond the next main signal"}
    - {hr: "Ovdje smijem najvećom dopuštenom brzinom, a ni do sljedećega glavnog signala ne moram usporiti", en: "Maximum permitted speed here, with no need to slow down for the next main signal"}
    - {hr: "Ovdje smijem najvećom dopuštenom brzinom, a iza sljedećega glavnog signala ograničenom", en: "Maximum permitted speed here, and restricted speed beyond the next main signal"}
  explanation:
    hr: "Trepćuće žuto svjetlo ograničava brzinu preko ovih skretnica. Mirno zeleno ispod njega javlja da sljedeći glavni signal dopušta vožnju bez ograničenja."
    en: "The flashing yellow restricts speed over these switches. The steady green below tells you that the next main signal lets you proceed with no restriction."

- id: postupak-ogranicena-brzina-ocekuj-ogranicenje-brzine
  type: choice
  about: action
  sign: ogranicena-brzina-ocekuj-ogranicenje-brzine
  refs: ["6(21)", "6(22)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i približavate se dvoznačnom ulaznom signalu s ovim znakom. Što vam znak dopušta, a što nalaže?"
    en: "You are driving a train towards a two-meaning entry signal with this aspect. What does the aspect allow and require?"
  right: {hr: "Preko ovih skretnica moram ograničenom brzinom, a tako i iza sljedećega glavnog signala", en: "Restricted speed over these switches, and again beyond the next main signal"}
  wrong:
    - {hr: "Preko ovih skretnica moram ograničenom brzinom, a kod sljedećega glavnog signala smijem najvećom dopuštenom", en: "Restricted speed over these switches, and maximum permitted speed at the next main signal"}
    - {hr: "Preko ovih skretnica moram ograničenom brzinom, a ispred sljedećega glavnog signala stajem", en: "Restricted speed over these switches, then stop short of the next main signal"}
    - {hr: "Ovdje smijem najvećom dopuštenom brzinom, a iza sljedećega glavnog signala ograničenom", en: "Maximum permitted speed here, and restricted speed beyond the next main signal"}
    - {hr: "Ovdje smijem najvećom dopuštenom brzinom, a ni do sljedećega glavnog signala ne moram usporiti", en: "Maximum permitted speed here, with no need to slow down for the next main signal"}
  explanation:
    hr: "Trepću oba svjetla: žuto ograničava brzinu preko ovih skretnica, a zeleno najavljuje ograničenje i iza sljedećega glavnog signala."
    en: "Both lights flash: the yellow restricts speed over these switches, and the green announces a restriction beyond the next main signal too."

- id: postupak-ogranicena-brzina-zuto-zeleno
  type: choice
  about: action
  sign: ogranicena-brzina-zuto-zeleno
  refs: ["6(23)", "6(24)", "4(16)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Izlazite vlakom na dionicu bez automatskoga pružnog bloka, a izlazni signal pokazuje ovo. Kako vozite?"
    en: "You are taking a train out on to a section with no automatic block, and the exit signal shows this. How do you drive?"
  right: {hr: "Ograničenom brzinom dok cijeli vlak ne prijeđe skretnice", en: "At restricted speed until the whole train is over the switches"}
  wrong:
    - {hr: "Ograničenom brzinom, a ubrzavam čim lokomotiva prijeđe skretnice", en: "At restricted speed, accelerating once the locomotive is over the switches"}
    - {hr: "Najvećom dopuštenom brzinom već preko skretnica", en: "At the maximum permitted speed, even over the switches"}
    - {hr: "Najvećom dopuštenom brzinom, a ograničenom tek od sljedećeg signala", en: "At the maximum permitted speed, restricted only from the next signal"}
  explanation:
    hr: "Znak »Ograničena brzina« vrijedi za skretnice iza signala. Ubrzati smijete kad ih napusti i posljednje vozilo."
    en: "»Ograničena brzina« applies to the switches beyond the signal. You may accelerate once the last vehicle has left them too."

- id: postupak-ogranicena-brzina-zeleno-zuto
  type: choice
  about: action
  sign: ogranicena-brzina-zeleno-zuto
  refs: ["6(26)", "6(27)", "4(16)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i približavate se jednoznačnom ulaznom signalu s ovim znakom. Kako vozite?"
    en: "You are driving a train towards a one-meaning entry signal with this aspect. How do you drive?"
  right: {hr: "Ograničenom brzinom sve dok i posljednje vozilo ne prijeđe skretnice", en: "At restricted speed until the last vehicle is over the switches too"}
  wrong:
    - {hr: "Ograničenom brzinom, a ubrzavam čim čelo vlaka prijeđe skretnice", en: "At restricted speed, accelerating once the train's head is over the switches"}
    - {hr: "Najvećom dopuštenom brzinom, a ispred izlaznog signala stajem", en: "At the maximum permitted speed, then stop short of the exit signal"}
    - {hr: "Najvećom dopuštenom brzinom, a ograničenom tek iza izlaznog signala", en: "At the maximum permitted speed, restricted only beyond the exit signal"}
  explanation:
    hr: "Mirno zeleno iznad mirnoga žutog svjetla znači »Ograničena brzina«, i to za cijeli vlak na skretnicama iza signala. O sljedećem signalu znak ne govori."
    en: "A steady green above a steady yellow is »Ograničena brzina«, for the whole train over the switches beyond the signal. It says nothing about the next signal."

- id: postupak-oprezna-voznja
  type: choice
  about: action
  sign: oprezna-voznja
  refs: ["6(29)", "6(32)", "6(34)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i približavate se ulaznom signalu s ovim znakom. Što činite?"
    en: "You are driving a train towards an entry signal with this aspect. What do you do?"
  right: {hr: "Vozim do 20 km/h dok cijeli vlak ne prijeđe ulazne skretnice i po potrebi stajem", en: "Keep to 20 km/h until the whole train is over the entry switches, stopping if need be"}
  wrong:
    - {hr: "Vozim do 30 km/h do sljedećega glavnog signala i po potrebi stajem", en: "Keep to 30 km/h as far as the next main signal, stopping if need be"}
    - {hr: "Vozim do 20 km/h dok lokomotiva ne prijeđe ulazne skretnice, a zatim ubrzavam", en: "Keep to 20 km/h until the locomotive is over the entry switches, then accelerate"}
    - {hr: "Moram stati ispred signala i čekati sve dok se crveno svjetlo ne ugasi", en: "I must stop short of the signal and wait there until the red light goes out"}
  explanation:
    hr: "Crveno svjetlo s trepćućim žutim dopušta oprezan ulazak, do 20 km/h dok posljednje vozilo ne napusti ulazne skretnice. Kolosijek može biti zauzet, pa morate moći stati na vrijeme."
    en: "Red with a flashing yellow allows a cautious entry, at up to 20 km/h until the last vehicle has left the entry switches. The track may be occupied, so you must be able to stop in time."

- id: postupak-ocekuj-stoj
  type: choice
  about: action
  sign: ocekuj-stoj
  refs: ["9(1)", "9(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i približavate se predsignalu s ovim znakom. Što činite?"
    en: "You are driving a train towards a distant signal with this aspect. What do you do?"
  right: {hr: "Prolazim i vozim tako da mogu stati ispred glavnog signala", en: "Pass it, driving so that I can stop short of the main signal"}
  wrong:
    - {hr: "Prolazim i računam na to da glavni signal dopušta vožnju bez ograničenja", en: "Pass it, expecting the main signal to be clear with no restriction"}
    - {hr: "Prolazim, a iza glavnog signala preko skretnica vozim ograničenom brzinom", en: "Pass it, and take the switches beyond the main signal at restricted speed"}
    - {hr: "Moram stati već ispred ovog signala i čekati drugi znak", en: "I must stop short of this very signal and wait for another aspect"}
  explanation:
    hr: "Žuto svjetlo na predsignalu javlja da je na glavnom signalu »Stoj«. Staje se ispred glavnog signala, a ne ispred predsignala."
    en: "A yellow on a distant signal tells you that the main signal shows »Stoj«. You stop at the main signal, not at the distant."

- id: postupak-ocekuj-ogranicenje-brzine
  type: choice
  about: action
  sign: ocekuj-ogranicenje-brzine
  refs: ["9(5)", "9(6)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i približavate se predsignalu s ovim znakom. Što činite?"
    en: "You are driving a train towards a distant signal with this aspect. What do you do?"
  right: {hr: "Prolazim, a iza glavnog signala preko skretnica vozim ograničenom brzinom", en: "Pass it, and take the switches beyond the main signal at restricted speed"}
  wrong:
    - {hr: "Prolazim i računam na to da glavni signal dopušta vožnju bez ograničenja", en: "Pass it, expecting the main signal to be clear with no restriction"}
    - {hr: "Ograničenom brzinom vozim odavde do glavnog signala, a iza njega ubrzavam", en: "Keep to restricted speed from here to the main signal, and accelerate beyond it"}
    - {hr: "Prolazim, a ispred glavnog signala moram stati", en: "Pass it, but I must stop short of the main signal"}
  explanation:
    hr: "Trepćuće zeleno svjetlo najavljuje ograničenu brzinu, koja vrijedi na skretnicama iza glavnog signala."
    en: "A flashing green announces restricted speed, which applies over the switches beyond the main signal."

- id: postupak-glavni-signal-signalizira-stoj
  type: choice
  about: action
  sign: glavni-signal-signalizira-stoj
  refs: ["12(1)", "12(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak, a glavni signal još ne vidite. Prije njega nailazite na ovaj signal. Što činite?"
    en: "You are driving a train and cannot yet see the main signal. Before it you come to this signal. What do you do?"
  right: {hr: "Prolazim i vozim tako da mogu stati ispred glavnog signala", en: "Pass it, driving so that I can stop short of the main signal"}
  wrong:
    - {hr: "Prolazim i računam na to da glavni signal dopušta vožnju bez ograničenja", en: "Pass it, expecting the main signal to be clear with no restriction"}
    - {hr: "Prolazim, a iza glavnog signala preko skretnica vozim ograničenom brzinom", en: "Pass it, and take the switches beyond the main signal at restricted speed"}
    - {hr: "Nastavljam bez kočenja jer je prijelaz ispred mene osiguran", en: "Carry on without braking: the crossing ahead is protected"}
    - {hr: "Moram stati već ispred ovog signala i čekati drugi znak", en: "I must stop short of this very signal and wait for another aspect"}
  explanation:
    hr: "Mliječnobijelo svjetlo ispod znaka označava ponavljač, a žuto iznad njega javlja da je na glavnom signalu »Stoj«."
    en: "The milk-white light underneath marks a repeater, and the yellow above it tells you that the main signal shows »Stoj«."

- id: postupak-glavni-signal-signalizira-ogranicenje-brzine
  type: choice
  about: action
  sign: glavni-signal-signalizira-ogranicenje-brzine
  refs: ["12(1)", "12(4)", "9(6)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak, a glavni signal još ne vidite. Prije njega nailazite na ovaj signal. Što činite?"
    en: "You are driving a train and cannot yet see the main signal. Before it you come to this signal. What do you do?"
  right: {hr: "Prolazim, a iza glavnog signala preko skretnica vozim ograničenom brzinom", en: "Pass it, and take the switches beyond the main signal at restricted speed"}
  wrong:
    - {hr: "Prolazim i računam na to da glavni signal dopušta vožnju bez ograničenja", en: "Pass it, expecting the main signal to be clear with no restriction"}
    - {hr: "Ograničenom brzinom vozim odavde do glavnog signala, a iza njega ubrzavam", en: "Keep to restricted speed from here to the main signal, and accelerate beyond it"}
    - {hr: "Moram stati već ispred ovog signala i čekati drugi znak", en: "I must stop short of this very signal and wait for another aspect"}
  explanation:
    hr: "Ponavljač trepćućim zelenim svjetlom ponavlja najavu ograničene brzine. Ona vrijedi na skretnicama iza glavnog signala."
    en: "With its flashing green the repeater repeats the warning of restricted speed. That applies over the switches beyond the main signal."

- id: postupak-voziti-ogranicenom-brzinom
  type: choice
  about: action
  sign: voziti-ogranicenom-brzinom
  refs: ["14(2)", "15(2)", "4(16)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Ulazni signal dopušta vašem vlaku ulazak, a uz njegov znak svijetli i ovo. Kako vozite?"
    en: "The entry signal lets your train in, and this is lit along with its aspect. How do you drive?"
  right: {hr: "Broj množim s 10 i tu brzinu ne prelazim dok cijeli vlak ne prijeđe skretnice", en: "Multiply the number by 10 and go no faster until the whole train is over the switches"}
  wrong:
    - {hr: "Broj množim s 10, a ubrzavam čim lokomotiva prijeđe skretnice", en: "Multiply the number by 10, and accelerate once the locomotive is over the switches"}
    - {hr: "Broj množim s 10, a ta brzina vrijedi tek na skretnicama iza izlaznog signala", en: "Multiply the number by 10; that speed applies only beyond the exit signal"}
    - {hr: "Broj čitam kao oznaku kolosijeka na koji ulazim, pa on ne utječe na brzinu", en: "Read the number as that of the track I am entering, so it has no bearing on speed"}
  explanation:
    hr: "Pokazivač brzine daje brzinu u desecima km/h. Ona vrijedi dok posljednje vozilo ne napusti skretnice koje štiti ulazni signal."
    en: "The speed indicator gives the speed in tens of km/h. It holds until the last vehicle has left the switches that the entry signal protects."

- id: postupak-voznja-zabranjena
  type: choice
  about: action
  sign: voznja-zabranjena
  refs: ["17(1)", "17(2)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Vozite kolodvorskim kolosijekom i nailazite na signal s ovim znakom. Što činite?"
    en: "You are moving along a station track and come to a signal with this aspect. What do you do?"
  right: {hr: "Moram stati, i s vlakom i s manevarskim sastavom", en: "I must stop, whether with a train or when shunting"}
  wrong:
    - {hr: "S vlakom stajem, a s manevarskim sastavom prolazim", en: "Stop with a train, but pass it when shunting"}
    - {hr: "S manevarskim sastavom stajem, a s vlakom prolazim", en: "Stop when shunting, but pass it with a train"}
    - {hr: "Prolazim oprezno i stajem ispred sljedećeg signala", en: "Pass it with caution and stop short of the next signal"}
  explanation:
    hr: "Dva crvena svjetla graničnoga kolosiječnog signala znače »Vožnja zabranjena«. Zabrana vrijedi za svaku vožnju."
    en: "The two red lights of a boundary track signal mean »Vožnja zabranjena«. That holds for every movement."

- id: postupak-voznja-dopustena
  type: choice
  about: action
  sign: voznja-dopustena
  refs: ["17(4)", "17(6)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Manevrirate lokomotivom bez pratitelja. Ispred vas na istom kolosijeku čeka druga lokomotiva, koja nije zakvačena za vašu. Signal pred njom pokaže ovo. Što činite?"
    en: "You are shunting a locomotive with no one accompanying it. Another locomotive, not coupled to yours, waits ahead of you on the same track. The signal in front of it changes to this. What do you do?"
  right: {hr: "Ne prolazim signal: znak vrijedi samo za prvu lokomotivu", en: "Do not pass the signal: the aspect is for the first locomotive only"}
  wrong:
    - {hr: "Prolazim odmah za prvom lokomotivom: znak vrijedi za obje", en: "Follow the first locomotive at once: the aspect is for both of us"}
    - {hr: "Prolazim za prvom lokomotivom ako se znak dotad ne promijeni", en: "Follow the first locomotive, provided the aspect has not changed by then"}
    - {hr: "Dajem znak »Pazi« pa oprezno prolazim za prvom lokomotivom", en: "Sound »Pazi«, then follow the first locomotive past it with caution"}
  explanation:
    hr: "»Vožnja dopuštena« zapovijed je za pokretanje vučnom vozilu bez pratitelja, ali od više nezakvačenih vozila samo prvome."
    en: "»Vožnja dopuštena« is the order to move for an unaccompanied traction unit, but of several uncoupled units only for the first."

- id: postupak-manevriranje-zabranjeno
  type: choice
  about: action
  sign: manevriranje-zabranjeno
  refs: ["21(1)", "21(2)", "21(9)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Krenuli ste lokomotivom jer je manevarski signal za zaštitu voznog puta dopustio vožnju. Prije nego što ste ga prošli, on pokaže ovo. Što činite?"
    en: "You set off with a locomotive because a route-protecting shunting signal allowed it. Before you have passed it, it changes to this. What do you do?"
  right: {hr: "Moram stati ispred signala jer je vožnja opozvana", en: "I must stop short of the signal: the movement is cancelled"}
  wrong:
    - {hr: "Nastavljam jer dano dopuštenje vrijedi do kraja vožnje", en: "Carry on: a permission once given holds to the end of the movement"}
    - {hr: "Nastavljam oprezno do sljedećega manevarskog signala", en: "Carry on with caution as far as the next shunting signal"}
    - {hr: "Nastavljam jer se taj znak ne odnosi na manevriranje", en: "Carry on: this aspect does not concern shunting"}
  explanation:
    hr: "Crveno svjetlo znači »Manevriranje zabranjeno«. Pojavi li se prije nego što prođete signal, ranije dopuštenje više ne vrijedi."
    en: "The red light means »Manevriranje zabranjeno«. If it appears before you pass the signal, the earlier permission no longer holds."

- id: postupak-manevriranje-slobodno
  type: choice
  about: action
  sign: manevriranje-slobodno
  refs: ["21(4)", "21(6)", "21(7)", "21(9)"]
  roles: [driver, shunter]
  prompt:
    hr: "Manevrirate lokomotivom bez pratitelja i jedini čekate pred manevarskim signalom za zaštitu voznog puta. Glavni signal pokazuje »Stoj«, a manevarski ovo. Što činite?"
    en: "You are shunting a locomotive with no one accompanying it, and wait alone at a route-protecting shunting signal. The main signal shows »Stoj« and the shunting signal shows this. What do you do?"
  right: {hr: "Krećem, a znak mi vrijedi za jednu manevarsku vožnju", en: "Move off; the aspect is good for one shunting movement"}
  wrong:
    - {hr: "Krećem, a znak mi vrijedi za sve vožnje do kraja manevriranja", en: "Move off; the aspect is good for every movement until shunting ends"}
    - {hr: "Čekam, jer smijem krenuti tek na ručni znak manevrista", en: "Wait, as I may move only on a shunter's hand sign"}
    - {hr: "Čekam dok i glavni signal ne dopusti vožnju", en: "Wait until the main signal clears as well"}
  explanation:
    hr: "Vučnom vozilu bez pratitelja »Manevriranje slobodno« ujedno je zapovijed za pokretanje. Vrijedi za jednu vožnju, i to samo dok je na glavnom signalu »Stoj«."
    en: "For an unaccompanied traction unit, »Manevriranje slobodno« is also the order to move. It covers one movement, and only while the main signal shows »Stoj«."

- id: postupak-iskliznica-manevriranje-zabranjeno
  type: choice
  about: action
  sign: iskliznica-manevriranje-zabranjeno
  refs: ["24(1)", "24(2)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Manevrirate prema iskliznici i njezin signal pokazuje ovo. Što činite?"
    en: "You are shunting towards a derailer and its signal shows this. What do you do?"
  right: {hr: "Moram stati ispred iskliznice", en: "I must stop short of the derailer"}
  wrong:
    - {hr: "Prelazim iskliznicu oprezno, brzinom hoda", en: "Cross the derailer with care, at walking pace"}
    - {hr: "Prelazim iskliznicu bez usporavanja", en: "Cross the derailer without slowing down"}
    - {hr: "Spuštam oduzimač struje i nastavljam vožnju", en: "Lower the pantograph and carry on"}
  explanation:
    hr: "Plava ploča na iskliznici znači »Manevriranje zabranjeno«. Za dopuštenu vožnju taj signal nema znaka."
    en: "The blue plate at a derailer means »Manevriranje zabranjeno«. This signal has no sign for a permitted movement."

- id: postupak-okretnica-manevriranje-zabranjeno
  type: choice
  about: action
  sign: okretnica-manevriranje-zabranjeno
  refs: ["25(1)", "25(2)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Lokomotivom se približavate okretnici i njezin signal pokazuje ovo. Što činite?"
    en: "You are bringing a locomotive up to a turntable and its signal shows this. What do you do?"
  right: {hr: "Moram stati ispred okretnice", en: "I must stop short of the turntable"}
  wrong:
    - {hr: "Ulazim na okretnicu, ali brzinom hoda", en: "Move on to the turntable at walking pace"}
    - {hr: "Ulazim jer znak zabranjuje silazak, a ne ulazak", en: "Move on to it: the sign forbids leaving, not entering"}
    - {hr: "Dajem »Pazi« i ulazim na okretnicu", en: "Sound »Pazi« and move on to the turntable"}
  explanation:
    hr: "Plava ploča na okretnici znači »Manevriranje zabranjeno«: ne smije se ni na okretnicu ni s nje."
    en: "The blue plate at a turntable means »Manevriranje zabranjeno«: nothing may move on to it or off it."

- id: postupak-okretnica-manevriranje-slobodno
  type: choice
  about: action
  sign: okretnica-manevriranje-slobodno
  refs: ["25(1)", "25(3)"]
  roles: [driver, shunter]
  prompt:
    hr: "Lokomotivom se približavate okretnici i njezin signal pokazuje ovo. Što činite?"
    en: "You are bringing a locomotive up to a turntable and its signal shows this. What do you do?"
  right: {hr: "Smijem ući na okretnicu", en: "I may move on to the turntable"}
  wrong:
    - {hr: "Moram čekati plavu ploču", en: "I must wait for the blue plate"}
    - {hr: "Moram stati jer se okretnica okreće", en: "I must stop, as the table is turning"}
    - {hr: "Smijem sići s okretnice, ali ne i ući", en: "I may leave the turntable, but not enter it"}
  explanation:
    hr: "Na okretnici bijeli uspravni pravokutnik znači »Manevriranje slobodno« i dopušta vožnju na okretnicu i s nje."
    en: "At a turntable, the upright white rectangle means »Manevriranje slobodno« and allows moving on to it and off it."

- id: postupak-granica-manevarskih-voznji
  type: choice
  about: action
  sign: granica-manevarskih-voznji
  refs: ["26(1)", "26(2)", "19(1)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Pri redovnom manevriranju izvlačite sastav prema otvorenoj pruzi i nailazite na ovaj signal. Što činite?"
    en: "In regular shunting you are drawing a consist out towards the open line and come to this signal. What do you do?"
  right: {hr: "Smijem samo do ovog signala", en: "I may go only as far as this signal"}
  wrong:
    - {hr: "Nastavljam najdalje do ulaznog signala", en: "Go on as far as the entry signal"}
    - {hr: "Dajem »Pazi« i nastavljam prema prijelazu", en: "Sound »Pazi« and go on towards the crossing"}
    - {hr: "Prolazim ga lokomotivom, ali ne i vagonima", en: "Pass it with the locomotive, but not the wagons"}
  explanation:
    hr: "Plavo-bijeli stup ili ploča znak je »Granica manevarskih vožnji«. Redovno se manevrira samo do njega."
    en: "The blue and white post or plate is »Granica manevarskih vožnji«. Regular shunting goes no further."

- id: postupak-mednik
  type: choice
  about: action
  sign: mednik
  refs: ["30(1)", "30(2)", "30(3)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Morate zaustaviti sastav na kolosijeku koji se pred vama spaja sa susjednim. Između kolosijeka vidite ovo. Gdje stajete?"
    en: "You have to stop a consist on a track that joins the next one ahead of you. You see this between the tracks. Where do you stop?"
  right: {hr: "Tako da sva vozila ostanu ispred znaka", en: "With every vehicle short of the sign"}
  wrong:
    - {hr: "Tako da prvo vozilo stane iza znaka", en: "With the first vehicle past the sign"}
    - {hr: "Bilo gdje ispred jezičaka skretnice", en: "Anywhere short of the switch blades"}
    - {hr: "Tako da znak bude uz sredinu sastava", en: "With the sign beside the middle of the consist"}
  explanation:
    hr: "Međnik pokazuje dokle vozila smiju stajati. Vozilo koje ga prijeđe ugrožava vožnju susjednim kolosijekom."
    en: "The fouling point marker shows how far vehicles may stand. One that is past it endangers movements on the next track."

- id: postupak-granica-odsjeka
  type: choice
  about: action
  sign: granica-odsjeka
  refs: ["31(2)", "31(3)"]
  roles: [driver, shunter]
  prompt:
    hr: "Manevarskim sastavom prešli ste skretnicu koju sada treba prebaciti. Uz kolosijek kod skretnice vidite ovo. Što činite?"
    en: "Your shunting consist has run over a switch that now has to be moved. You see this beside the track at the switch. What do you do?"
  right: {hr: "Cijelim sastavom oslobađam označeno mjesto", en: "Clear the marked spot with the whole consist"}
  wrong:
    - {hr: "Posljednju osovinu ostavljam na oznaci", en: "Leave the last axle on the marked spot"}
    - {hr: "Lokomotivom oslobađam mjesto, a vagone ostavljam na njemu", en: "Clear the spot with the locomotive, leaving the wagons on it"}
    - {hr: "Oslobađam samo jezičke skretnice", en: "Clear only the blades of the switch"}
  explanation:
    hr: "»Granica odsjeka« kod skretnice pokazuje mjesto koje vozila moraju napustiti da bi se skretnica mogla prebaciti."
    en: "At a switch, »Granica odsjeka« shows the spot that vehicles must clear before the switch can be moved."

- id: postupak-kraj-krnjeg-kolosijeka
  type: choice
  about: action
  sign: kraj-krnjeg-kolosijeka
  refs: ["32(1)", "32(3)", "21(5)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Manevarski signal dopustio vam je vožnju. Na praznom kolosijeku pred sobom vidite ovaj signal. Što činite?"
    en: "A shunting signal has allowed your movement. On the empty track ahead you see this signal. What do you do?"
  right: {hr: "Moram stati ispred njega jer dalje nema kolosijeka", en: "I must stop short of it, as the track goes no further"}
  wrong:
    - {hr: "Prolazim ga jer dopuštenje vrijedi i iza njega", en: "Pass it, as the permission holds beyond it too"}
    - {hr: "Usporavam jer iza njega skretnica vodi u skretanje", en: "Slow down, as a switch beyond it is set to diverge"}
    - {hr: "Stajem i čekam da se okrene pa nastavljam", en: "Stop, wait for it to turn, and then go on"}
  explanation:
    hr: "To je »Kraj krnjeg kolosijeka«. Dopuštenje za vožnju vrijedi najdalje do njega."
    en: "This is »Kraj krnjeg kolosijeka«. A permission to move reaches no further than this."

- id: postupak-ploca-ocekuj-ogranicenje-brzine
  type: choice
  about: action
  sign: ploca-ocekuj-ogranicenje-brzine
  refs: ["34(1)", "34(7)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i nailazite na ovaj znak. Na njemu je broj koji vrijedi za vaš vlak i za prugu kojom nastavljate. Što činite?"
    en: "You are driving a train and come to this sign. It bears a number that applies to your train and to the line you are taking. What do you do?"
  right: {hr: "Brzinu prilagođujem tako da od početne ploče ne prelazim upisanu", en: "Adjust my speed so that from the start board I am within the one shown"}
  wrong:
    - {hr: "Upisanom brzinom vozim odavde do početne ploče, a iza nje ubrzavam", en: "Keep to the speed shown from here to the start board, then accelerate"}
    - {hr: "Zadržavam brzinu, a na upisanu počinjem kočiti tek kod početne ploče", en: "Hold my speed, and begin braking to the one shown only at the start board"}
    - {hr: "Upisani broj množim s 10 i tom brzinom vozim preko ulaznih skretnica", en: "Multiply the number by 10 and take the entry switches at that speed"}
  explanation:
    hr: "Predsignalna ploča najavljuje ograničenje. Ono počinje kod znaka »Početak ograničene brzine«, pa dotad morate usporiti. Na ploči s dva retka donji vrijedi za vlakove s ispravnom i uključenom nagibnom tehnikom, a gornji za sve ostale."
    en: "The warning board announces a restriction. It begins at »Početak ograničene brzine«, so you must have slowed down by then. On a board with two rows, the lower is for trains whose tilting system is working and on, and the upper for all others."

- id: postupak-pocetak-ogranicene-brzine
  type: choice
  about: action
  sign: pocetak-ogranicene-brzine
  refs: ["34(5)", "34(8)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak dionicom na kojoj dosad nije bilo ograničenja i stižete do ove ploče. Što činite?"
    en: "You are driving a train on a section that has had no restriction so far, and reach this board. What do you do?"
  right: {hr: "Već od ploče vozim brzinom s predsignalne ploče", en: "Keep to the warning board's speed right from this board"}
  wrong:
    - {hr: "Tek ovdje počinjem kočiti na najavljenu brzinu", en: "Only now begin braking to the announced speed"}
    - {hr: "Zadržavam brzinu jer ploča najavljuje stajalište", en: "Hold my speed, as the board announces a halt"}
    - {hr: "Zadržavam brzinu dok ploču ne prođe posljednje vozilo", en: "Hold my speed until the last vehicle has passed the board"}
  explanation:
    hr: "Tri kose crne pruge na kvadratnoj ploči znače »Početak ograničene brzine«. Najavljena brzina vrijedi od tog mjesta."
    en: "Three slanting black stripes on a square board mean »Početak ograničene brzine«. The announced speed applies from that spot."

- id: postupak-kraj-ogranicene-brzine
  type: choice
  about: action
  sign: kraj-ogranicene-brzine
  refs: ["34(6)", "34(7)", "34(10)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak ograničenom brzinom i stižete do ove ploče. Što činite?"
    en: "You are driving a train at restricted speed and reach this board. What do you do?"
  right: {hr: "Smijem ubrzati tek kad ploču prođe posljednje vozilo", en: "I may accelerate only once the last vehicle has passed it"}
  wrong:
    - {hr: "Smijem ubrzati čim ploču prođe čelo vlaka", en: "I may accelerate once the train's head has passed it"}
    - {hr: "Smijem ubrzati tek kod sljedećega glavnog signala", en: "I may accelerate only at the next main signal"}
    - {hr: "Moram još usporiti jer počinje novo ograničenje", en: "I must slow down further, as a new restriction begins"}
  explanation:
    hr: "Dvije uspravne crne pruge znače »Kraj ograničene brzine«. Ograničenje vrijedi dok ga ne napusti cijeli vlak."
    en: "Two upright black stripes mean »Kraj ograničene brzine«. The restriction holds until the whole train has left it."

- id: postupak-prijelaz-ispravan
  type: choice
  about: action
  sign: prijelaz-ispravan
  refs: ["36(1)", "37(3)"]
  roles: [driver]
  prompt:
    hr: "Vlakom ste prošli uključnu točku prijelaza i kontrolni signal pokazuje ovo. Što činite?"
    en: "Your train has passed a level crossing's switch-on point and the control signal shows this. What do you do?"
  right: {hr: "Nastavljam vožnju, a prijelaz moram proći u određenom vremenu", en: "Carry on; I must pass the crossing within the set time"}
  wrong:
    - {hr: "Postupam kao da prijelaz nije osiguran", en: "Act as if the crossing were unprotected"}
    - {hr: "Nastavljam vožnju, a prijelaz ostaje osiguran koliko god se zadržao vlak", en: "Carry on; the crossing stays protected however long the train takes"}
    - {hr: "Moram stati ispred ovog signala", en: "I must stop short of this signal"}
  explanation:
    hr: "Trepćuće bijelo svjetlo iznad žutoga javlja da uređaj radi. Put preko prijelaza slobodan je ako ga prođete u određenom vremenu."
    en: "A flashing white above the yellow tells you that the equipment works. The way over the crossing is clear if you pass it within the set time."

- id: postupak-prijelaz-neispravan
  type: choice
  about: action
  sign: prijelaz-neispravan
  refs: ["36(2)", "37(4)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vlakom ste prošli uključnu točku prijelaza i kontrolni signal pokazuje ovo. Što činite?"
    en: "Your train has passed a level crossing's switch-on point and the control signal shows this. What do you do?"
  right: {hr: "Moram postupiti kao da prijelaz nije osiguran", en: "I must act as if the crossing were unprotected"}
  wrong:
    - {hr: "Nastavljam vožnju jer je prijelaz osiguran", en: "Carry on, as the crossing is protected"}
    - {hr: "Prijelaz smatram osiguranim ako ga prođem u određenom vremenu", en: "Treat the crossing as protected if I pass it within the set time"}
    - {hr: "Kočim tek za glavni signal, koji pokazuje »Stoj«", en: "Brake only for the main signal, which shows »Stoj«"}
  explanation:
    hr: "Samo žuto svjetlo, bez bijeloga, znači da je uređaj neispravan. Prijelaz tada vrijedi kao neosiguran."
    en: "The yellow alone, with no white, means that the equipment is faulty. The crossing then counts as unprotected."

- id: postupak-prijelaz-ispravan-vise-prijelaza
  type: choice
  about: action
  sign: prijelaz-ispravan-vise-prijelaza
  refs: ["36(1)", "36(3)", "37(3)", "37(5)"]
  roles: [driver]
  prompt:
    hr: "Vlakom ste prošli uključnu točku prijelaza i kontrolni signal pokazuje ovo. Što činite?"
    en: "Your train has passed a level crossing's switch-on point and the control signal shows this. What do you do?"
  right: {hr: "Nastavljam: znak vrijedi za onoliko prijelaza koliko piše na stupu", en: "Carry on: the aspect covers as many crossings as the mast shows"}
  wrong:
    - {hr: "Nastavljam preko prvog prijelaza, a ostale smatram neosiguranima", en: "Carry on, treating all but the first crossing as unprotected"}
    - {hr: "Nastavljam: broj na stupu pomnožen s 10 moja je brzina", en: "Carry on: the number on the mast, times 10, is my speed"}
    - {hr: "Nastavljam: broj na stupu kaže koliko minuta imam do prijelaza", en: "Carry on: the number is the minutes I have to get there"}
  explanation:
    hr: "Broj u bijelom rombu kaže za koliko prijelaza signal vrijedi. Uređaji rade na svima, a proći ih morate u određenom vremenu."
    en: "The number in the white diamond says how many crossings the signal covers. The equipment works at all of them, and you must pass them within the set time."

- id: postupak-prijelaz-ispravan-skraceni-razmak
  type: choice
  about: action
  sign: prijelaz-ispravan-skraceni-razmak
  refs: ["36(1)", "36(6)", "37(3)"]
  roles: [driver]
  prompt:
    hr: "Vlakom ste prošli uključnu točku prijelaza i kontrolni signal pokazuje ovo. Što činite?"
    en: "Your train has passed a level crossing's switch-on point and the control signal shows this. What do you do?"
  right: {hr: "Nastavljam: uređaj radi, a prijelaz je bliže od zaustavnog puta", en: "Carry on: the equipment works, and the crossing is nearer than braking distance"}
  wrong:
    - {hr: "Nastavljam: uređaj radi, a prijelaz je dalje od zaustavnog puta", en: "Carry on: the equipment works, and the crossing is farther than braking distance"}
    - {hr: "Kočim: oznaka na stupu znači da uređaj na prijelazu ne radi", en: "Brake: the badge on the mast means that the equipment is not working"}
    - {hr: "Nastavljam: uređaj radi, a oznaka na stupu znači da slijedi više prijelaza", en: "Carry on: the equipment works, and the badge means that several crossings follow"}
  explanation:
    hr: "Svjetla javljaju da je uređaj ispravan. Bijeli trokut samo upozorava da od signala do prijelaza nema punoga zaustavnog puta."
    en: "The lights tell you that the equipment works. The white triangle only warns that the signal is less than the full braking distance from the crossing."

- id: postupak-ukljucna-tocka-ocekuj-kontrolni-signal
  type: choice
  about: action
  sign: ukljucna-tocka-ocekuj-kontrolni-signal
  refs: ["37(1)", "37(2)", "37(4)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak otvorenom prugom i prolazite pokraj ovog signala. Što činite?"
    en: "You are driving a train on the open line and pass this signal. What do you do?"
  right: {hr: "Motrim javlja li kontrolni signal da uređaj na prijelazu radi", en: "Watch whether the control signal shows that the crossing equipment works"}
  wrong:
    - {hr: "Ne motrim ništa jer se prijelaz nadzire iz kolodvora", en: "Watch for nothing, as a station monitors the crossing"}
    - {hr: "Moram početi kočiti kako bi vlak stao ispred prijelaza", en: "I must start braking so that the train stops short of the crossing"}
    - {hr: "Moram ponavljati »Pazi« jer prijelaz nema uređaja", en: "I must keep sounding »Pazi«, as the crossing has no equipment"}
  explanation:
    hr: "Bijeli rombovi označavaju uključnu točku iza koje slijedi kontrolni signal. Ne javi li on da je uređaj ispravan, prijelaz je neosiguran."
    en: "White diamonds mark a switch-on point that is followed by a control signal. Unless that shows the equipment working, the crossing is unprotected."

- id: postupak-ukljucna-tocka-s-daljinskom-kontrolom
  type: choice
  about: action
  sign: ukljucna-tocka-s-daljinskom-kontrolom
  refs: ["37(7)", "37(9)", "35(3)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak otvorenom prugom i prolazite pokraj ovog signala. Što činite?"
    en: "You are driving a train on the open line and pass this signal. What do you do?"
  right: {hr: "Nastavljam vožnju, a prijelaz moram proći u određenom vremenu", en: "Carry on; I must pass the crossing within the set time"}
  wrong:
    - {hr: "Nastavljam vožnju, a prijelaz ostaje osiguran koliko god se zadržao vlak", en: "Carry on; the crossing stays protected however long the train takes"}
    - {hr: "Motrim kontrolni signal koji mora slijediti prije prijelaza", en: "Watch the control signal that must follow before the crossing"}
    - {hr: "Moram ponavljati »Pazi« jer prijelaz nema uređaja", en: "I must keep sounding »Pazi«, as the crossing has no equipment"}
  explanation:
    hr: "Crveni romb označava uključnu točku uređaja koji se nadzire daljinski, bez kontrolnog signala. Ne prođete li prijelaz u određenom vremenu, on vrijedi kao neosiguran."
    en: "A red diamond marks the switch-on point of remotely monitored equipment, with no control signal. If you do not pass the crossing within the set time, it counts as unprotected."

- id: postupak-pocetak-zaustavnog-puta
  type: choice
  about: action
  sign: pocetak-zaustavnog-puta
  refs: ["38(1)", "38(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Obaviješteni ste da je uređaj na sljedećem prijelazu neispravan. Vlakom stižete do ovog signala. Što činite?"
    en: "You have been told that the equipment at the next level crossing is faulty. Your train reaches this signal. What do you do?"
  right: {hr: "Počinjem kočiti kako bi vlak stao ispred prijelaza", en: "Start braking so that the train stops short of the crossing"}
  wrong:
    - {hr: "Zaustavljam vlak već ovdje, ispred signala", en: "Stop the train right here, short of the signal"}
    - {hr: "Dajem »Pazi« i prelazim prijelaz bez kočenja", en: "Sound »Pazi« and run over the crossing without braking"}
    - {hr: "Zadržavam brzinu do kontrolnog signala i ondje odlučujem", en: "Hold my speed to the control signal and decide there"}
  explanation:
    hr: "Crveni vrh označava mjesto od kojega do prijelaza ostaje zaustavni put. Kad uređaj ne radi, tu počinje kočenje."
    en: "The red top marks the spot from which the braking distance remains to the crossing. When the equipment is faulty, braking starts here."

- id: postupak-pripremi-se-za-spustanje-oduzimaca
  type: choice
  about: action
  sign: pripremi-se-za-spustanje-oduzimaca
  refs: ["41(2)", "41(3)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite električnu lokomotivu i uz prugu nailazite na ovaj signal. Kako postupate?"
    en: "You are driving an electric locomotive and come to this lineside signal. How do you act on it?"
  right: {hr: "Pripremam se za spuštanje oduzimača struje", en: "Get ready to lower the pantograph"}
  wrong:
    - {hr: "Odavde moram voziti sa spuštenim oduzimačem struje", en: "From here I must run with the pantograph down"}
    - {hr: "Pripremam se za isključenje glavnog prekidača", en: "Get ready to open the main circuit breaker"}
    - {hr: "Odavde moram voziti s isključenim glavnim prekidačem", en: "From here I must run with the main breaker open"}
  explanation:
    hr: "Dvije međusobno pomaknute vodoravne crte najavljuju znak »Spusti oduzimač struje«. Oduzimač mora biti spušten tek od tog znaka."
    en: "Two offset horizontal bars announce »Spusti oduzimač struje«. The pantograph has to be down only from that sign."

- id: postupak-spusti-oduzimac-struje
  type: choice
  about: action
  sign: spusti-oduzimac-struje
  refs: ["41(4)", "41(5)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite električnu lokomotivu i uz prugu nailazite na ovaj signal. Kako postupate?"
    en: "You are driving an electric locomotive and come to this lineside signal. How do you act on it?"
  right: {hr: "Odavde moram voziti sa spuštenim oduzimačem struje", en: "From here I must run with the pantograph down"}
  wrong:
    - {hr: "Zasad se samo pripremam za spuštanje oduzimača struje", en: "For now I only get ready to lower the pantograph"}
    - {hr: "Odavde smijem voziti s podignutim oduzimačem struje", en: "From here I may run with the pantograph up"}
    - {hr: "Isključujem glavni prekidač, a oduzimač ostaje podignut", en: "Open the main breaker and leave the pantograph up"}
  explanation:
    hr: "Vodoravna crta označava početak dijela voznog voda koji se prolazi sa spuštenim oduzimačem."
    en: "The horizontal bar marks the start of a stretch of overhead line that is passed with the pantograph down."

- id: postupak-voznja-s-jednim-oduzimacem
  type: choice
  about: action
  sign: voznja-s-jednim-oduzimacem
  refs: ["41(6)", "41(9)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite spregnute elektromotorne garniture kod kojih se ne može ostaviti podignut samo jedan oduzimač struje u cijelom sastavu. Nailazite na ovaj signal. Što činite?"
    en: "You are driving coupled electric multiple units that cannot leave just one pantograph raised in the whole train. You come to this signal. What do you do?"
  right: {hr: "Spuštam sve oduzimače struje u sastavu", en: "Lower every pantograph in the train"}
  wrong:
    - {hr: "Ostavljam po jedan podignut na svakoj garnituri", en: "Leave one raised on each of the units"}
    - {hr: "Ostavljam sve podignute i smanjujem brzinu", en: "Leave them all raised and reduce my speed"}
    - {hr: "Ostavljam sve podignute, uz isključen prekidač", en: "Leave them all raised, with the breaker open"}
  explanation:
    hr: "Znak dopušta samo jedan podignut oduzimač u cijelom vlaku. Ako to nije izvedivo, spuštaju se svi."
    en: "The sign allows only one raised pantograph in the whole train. If that cannot be done, all are lowered."

- id: postupak-podigni-oduzimac-struje
  type: choice
  about: action
  sign: podigni-oduzimac-struje
  refs: ["41(10)", "41(11)"]
  roles: [driver]
  prompt:
    hr: "Vozite električnu lokomotivu i uz prugu nailazite na ovaj signal. Kako postupate?"
    en: "You are driving an electric locomotive and come to this lineside signal. How do you act on it?"
  right: {hr: "Odavde smijem voziti s podignutim oduzimačem struje", en: "From here I may run with the pantograph up"}
  wrong:
    - {hr: "Odavde moram voziti sa spuštenim oduzimačem struje", en: "From here I must run with the pantograph down"}
    - {hr: "Pripremam se za isključenje glavnog prekidača", en: "Get ready to open the main circuit breaker"}
    - {hr: "Odavde moram voziti s isključenim glavnim prekidačem", en: "From here I must run with the main breaker open"}
  explanation:
    hr: "Uspravna crta označava kraj dijela voznog voda koji se prolazi sa spuštenim oduzimačem."
    en: "The upright bar marks the end of the stretch of overhead line that is passed with the pantograph down."

- id: postupak-pripremi-se-za-iskljucenje-prekidaca
  type: choice
  about: action
  sign: pripremi-se-za-iskljucenje-prekidaca
  refs: ["42(2)", "42(3)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite električnu lokomotivu i uz prugu nailazite na ovaj signal. Kako postupate?"
    en: "You are driving an electric locomotive and come to this lineside signal. How do you act on it?"
  right: {hr: "Pripremam se za isključenje glavnog prekidača", en: "Get ready to open the main circuit breaker"}
  wrong:
    - {hr: "Pripremam se za spuštanje oduzimača struje", en: "Get ready to lower the pantograph"}
    - {hr: "Odavde moram voziti s isključenim glavnim prekidačem", en: "From here I must run with the main breaker open"}
    - {hr: "Odavde moram voziti sa spuštenim oduzimačem struje", en: "From here I must run with the pantograph down"}
  explanation:
    hr: "Dvije uspravne crte najavljuju znak »Isključi glavni prekidač«. Prekidač mora biti isključen tek od tog znaka."
    en: "Two upright bars announce »Isključi glavni prekidač«. The breaker has to be open only from that sign."

- id: postupak-iskljuci-glavni-prekidac
  type: choice
  about: action
  sign: iskljuci-glavni-prekidac
  refs: ["42(4)", "42(5)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite električnu lokomotivu i uz prugu nailazite na ovaj signal. Kako postupate?"
    en: "You are driving an electric locomotive and come to this lineside signal. How do you act on it?"
  right: {hr: "Odavde moram voziti s isključenim glavnim prekidačem", en: "From here I must run with the main breaker open"}
  wrong:
    - {hr: "Odavde smijem voziti s uključenim glavnim prekidačem", en: "From here I may run with the main breaker closed"}
    - {hr: "Zasad se samo pripremam za isključenje glavnog prekidača", en: "For now I only get ready to open the main breaker"}
    - {hr: "Odavde moram voziti sa spuštenim oduzimačem struje", en: "From here I must run with the pantograph down"}
  explanation:
    hr: "Prekinuto slovo U označava početak neutralne sekcije, kroz koju se vozi s isključenim glavnim prekidačem."
    en: "The broken U marks the start of a neutral section, which is passed with the main circuit breaker open."

- id: postupak-ukljuci-glavni-prekidac
  type: choice
  about: action
  sign: ukljuci-glavni-prekidac
  refs: ["42(6)", "42(7)"]
  roles: [driver]
  prompt:
    hr: "Vozite električnu lokomotivu i uz prugu nailazite na ovaj signal. Kako postupate?"
    en: "You are driving an electric locomotive and come to this lineside signal. How do you act on it?"
  right: {hr: "Odavde smijem voziti s uključenim glavnim prekidačem", en: "From here I may run with the main breaker closed"}
  wrong:
    - {hr: "Odavde moram voziti s isključenim glavnim prekidačem", en: "From here I must run with the main breaker open"}
    - {hr: "Pripremam se za isključenje glavnog prekidača", en: "Get ready to open the main circuit breaker"}
    - {hr: "Odavde moram voziti sa spuštenim oduzimačem struje", en: "From here I must run with the pantograph down"}
  explanation:
    hr: "Cijelo slovo U označava kraj neutralne sekcije, pa se glavni prekidač smije ponovno uključiti."
    en: "The unbroken U marks the end of the neutral section, so the main circuit breaker may be closed again."

- id: postupak-stoj-za-podignuti-oduzimac
  type: choice
  about: action
  sign: stoj-za-podignuti-oduzimac
  refs: ["43(2)", "43(3)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Vozite električnu lokomotivu koja se napaja iz voznog voda i nailazite na ovaj signal. Što činite?"
    en: "You are driving an electric locomotive that is drawing power from the overhead line, and come to this signal. What do you do?"
  right: {hr: "Ne prolazim signal s podignutim oduzimačem struje", en: "Do not pass the signal with the pantograph raised"}
  wrong:
    - {hr: "Isključujem glavni prekidač i prolazim s podignutim oduzimačem", en: "Open the main breaker and pass with the pantograph raised"}
    - {hr: "Prolazim sa samo jednim podignutim oduzimačem", en: "Pass with just one pantograph raised"}
    - {hr: "Prolazim s podignutim oduzimačem, ali do 20 km/h", en: "Pass with the pantograph raised, but at up to 20 km/h"}
  explanation:
    hr: "Iza tog signala voznog voda nema, bez napona je ili je neispravan. Vozilo s podignutim oduzimačem ne smije dalje."
    en: "Beyond this signal the overhead line is missing, dead or faulty. A vehicle with a raised pantograph must go no further."

- id: postupak-stoj-za-podignuti-oduzimac-u-pravac
  type: choice
  about: action
  sign: stoj-za-podignuti-oduzimac-u-pravac
  refs: ["43(4)", "43(5)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Električnom lokomotivom s podignutim oduzimačem struje približavate se skretnici s ovim signalom. Kamo prema njemu ne smijete?"
    en: "With the pantograph raised, you are bringing an electric locomotive up to a switch with this signal. Where does it forbid you to go?"
  right: {hr: "Na kolosijek u koji se ulazi vožnjom u pravac", en: "On to the track that lies straight ahead"}
  wrong:
    - {hr: "Na kolosijek u koji se skreće udesno", en: "On to the track that diverges to the right"}
    - {hr: "Na kolosijek u koji se skreće ulijevo", en: "On to the track that diverges to the left"}
    - {hr: "Ni na jedan kolosijek iza te skretnice", en: "On to either track beyond the switch"}
  explanation:
    hr: "Crte na gornjoj polovici kvadrata pokazuju da voznog voda nema na kolosijeku u pravcu."
    en: "Stripes on the upper half of the square show that the track straight ahead has no overhead line."

- id: postupak-stoj-za-podignuti-oduzimac-u-skretanje
  type: choice
  about: action
  sign: stoj-za-podignuti-oduzimac-u-skretanje
  refs: ["43(6)", "43(7)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Električnom lokomotivom s podignutim oduzimačem struje približavate se skretnici s ovim signalom. Kamo prema njemu ne smijete?"
    en: "With the pantograph raised, you are bringing an electric locomotive up to a switch with this signal. Where does it forbid you to go?"
  right: {hr: "U skretanje na stranu prugaste polovice", en: "On to the branch on the striped half's side"}
  wrong:
    - {hr: "U skretanje na stranu bijele polovice", en: "On to the branch on the white half's side"}
    - {hr: "Na kolosijek u koji se ulazi vožnjom u pravac", en: "On to the track that lies straight ahead"}
    - {hr: "Ni na jedan kolosijek iza te skretnice", en: "On to either of the tracks beyond that switch"}
  explanation:
    hr: "Prugasta polovica kvadrata pokazuje na koju se stranu odvaja kolosijek bez voznog voda."
    en: "The striped half of the square shows on which side the track with no overhead line branches off."

- id: postupak-elektricni-napon-ukljucen
  type: choice
  about: action
  sign: elektricni-napon-ukljucen
  refs: ["44(2)", "44(3)"]
  roles: [shunter]
  safety: true
  prompt:
    hr: "Trebate raditi na skupini putničkih vagona, a na njezinu kraju, u visini odbojnika, vidite ovaj signal. Kako postupate?"
    en: "You are to work on a group of coaches, and see this signal at buffer height on its end. How do you act?"
  right: {hr: "Ne razdvajam električne kabele i ne priključujem kabele drugih vagona", en: "Neither part the electric cables nor connect those of other coaches"}
  wrong:
    - {hr: "Smijem razdvojiti kabele, ali ne i priključiti druge vagone", en: "I may part the cables, but not connect other coaches"}
    - {hr: "Smijem priključiti druge vagone, ali ne i razdvojiti kabele", en: "I may connect other coaches, but not part the cables"}
    - {hr: "Smijem raditi s kabelima jer se znak odnosi samo na vozni vod", en: "I may handle the cables: the sign is about the overhead line"}
  explanation:
    hr: "Izlomljena strelica upozorava da su vagoni pod naponom. Dok je postavljena, kabeli se ne smiju ni razdvajati ni priključivati."
    en: "The zigzag arrow warns that the coaches' power supply is on. While it is there, cables must be neither parted nor connected."

- id: postupak-celo-guranog-vlaka
  type: choice
  about: action
  sign: celo-guranog-vlaka
  refs: ["47(1)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Ovim znakom označavate vlak u vožnji. Gdje ga i kada morate držati?"
    en: "You are using this sign to mark a moving train. Where and when must you hold it?"
  right: {hr: "Na prvom vozilu, kad lokomotiva gura vlak", en: "On the first vehicle, when the locomotive pushes the train"}
  wrong:
    - {hr: "Na posljednjem vozilu, kad lokomotiva vuče vlak", en: "On the last vehicle, when the locomotive hauls the train"}
    - {hr: "Na samoj lokomotivi, kad ona gura vlak", en: "On the locomotive itself, when it pushes the train"}
    - {hr: "Na posljednjem vozilu, kad se izgube završne ploče", en: "On the last vehicle, when the tail plates have been lost"}
  explanation:
    hr: "Čelo guranog vlaka označava radnik: danju razvijenom crvenom zastavicom, a noću bijelim svjetlom."
    en: "A worker marks the head of a pushed train: with an unfurled red flag by day and a white light by night."

- id: postupak-na-mjesta
  type: choice
  about: action
  sign: na-mjesta
  refs: ["51(5)", "52(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Putnički vlak stoji u kolodvoru i prometnik vlakova daje ovaj znak. Što čine vlakopratitelji?"
    en: "A passenger train is standing in a station and the dispatcher gives this sign. What does the train crew do?"
  right: {hr: "Zauzimaju svoja mjesta uz vlak i pozivaju putnike da uđu", en: "Take their places beside the train and call the passengers aboard"}
  wrong:
    - {hr: "Odmah ulaze u vlak jer je to zapovijed za polazak", en: "Board at once, since this is the order to leave"}
    - {hr: "Pozivaju putnike da izađu jer vlak ne vozi dalje", en: "Ask the passengers to get off, since the train goes no further"}
    - {hr: "Staju uz kočnice i počinju probu kočenja", en: "Go to the brakes and begin the brake test"}
  explanation:
    hr: "»Na mjesta« javlja da se bliži polazak. Vlakopratitelji staju na svoja mjesta i pozivaju putnike, a strojovođa čeka zapovijed."
    en: "»Na mjesta« says that departure is near. The crew go to their places and call the passengers, while the driver waits for the order."

- id: postupak-priprema-za-polazak
  type: choice
  about: action
  sign: priprema-za-polazak
  refs: ["51(6)", "52(2)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Strojovođa ste vlaka koji stoji uz peron, a izlazni signal dopušta vožnju. Prometnik vlakova, koji otprema vlak, daje ovaj znak. Što činite?"
    en: "You are the driver of a train standing at a platform, and the exit signal is clear. The dispatcher, who is dispatching the train, gives this sign. What do you do?"
  right: {hr: "Još stojim i očekujem zapovijed za polazak", en: "Stay put and expect the order to leave"}
  wrong:
    - {hr: "Pokrećem vlak jer je to zapovijed za polazak", en: "Start the train, as this is the order to leave"}
    - {hr: "Polako povlačim vlak do izlaznog signala", en: "Draw the train slowly up to the exit signal"}
    - {hr: "Zakočujem vlak jer počinje proba kočenja", en: "Apply the brakes, as a brake test is starting"}
  explanation:
    hr: "»Priprema za polazak« nalaže vlakopratiteljima da pripreme vlak, a strojovođu samo upozorava. Kreće se tek na zapovijed za polazak."
    en: "»Priprema za polazak« tells the crew to get the train ready and only alerts the driver. The train moves only on the order to leave."

- id: postupak-spremno-za-polazak
  type: choice
  about: action
  sign: spremno-za-polazak
  refs: ["51(7)", "52(6)", "52(7)"]
  roles: [dispatcher]
  prompt:
    hr: "Prometnik ste vlakova i otpremate vlak kojemu izlazni signal dopušta vožnju. Na vaš znak »Priprema za polazak« vlakopratitelji redom odgovaraju ovako. Što činite?"
    en: "You are the dispatcher, sending off a train whose exit signal is clear. The crew answer your »Priprema za polazak« one after another like this. What do you do?"
  right: {hr: "Dajem znak »Polazak«", en: "Give »Polazak«"}
  wrong:
    - {hr: "Dajem znak »Na mjesta«", en: "Give »Na mjesta«"}
    - {hr: "Dajem znak »Prolazak slobodan«", en: "Give »Prolazak slobodan«"}
    - {hr: "Ponavljam prethodni znak", en: "Repeat my previous sign"}
  explanation:
    hr: "Podignutom rukom ili bijelim svjetlom vlakopratitelji javljaju »Spremno za polazak«. Nakon toga prometnik vlakova daje »Polazak«."
    en: "With a raised arm or white light the crew report »Spremno za polazak«. The dispatcher then gives »Polazak«."

- id: postupak-polazak
  type: choice
  about: action
  sign: polazak
  refs: ["51(8)", "52(7)", "52(13)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vaš i susjedni vlak spremni su krenuti. Prometnik vlakova daje ovaj znak, ali niste sigurni kojemu vlaku. Što činite?"
    en: "Your train and the one beside it are both ready to leave. The dispatcher gives this sign, but you are not sure to which train. What do you do?"
  right: {hr: "Ne krećem dok nije sigurno da je zapovijed dana meni", en: "Stay put until I am sure that the order is for me"}
  wrong:
    - {hr: "Krećem ako moj izlazni signal dopušta vožnju", en: "Start if my own exit signal is clear"}
    - {hr: "Krećem polako i stajem ako prometnik pokaže »Stoj«", en: "Start slowly, and stop if the dispatcher shows »Stoj«"}
    - {hr: "Dajem »Pazi« i krećem ako susjedni vlak ostane stajati", en: "Sound »Pazi« and start if the other train stays where it is"}
  explanation:
    hr: "»Polazak« je zapovijed za pokretanje, ali samo vlaku kojemu je dana. Sumnjate li da je za drugi vlak, ne smijete krenuti."
    en: "»Polazak« is the order to start, but only for the train it is given to. If you suspect it is for another train, you must not move."

- id: postupak-prolazak-slobodan
  type: choice
  about: action
  sign: prolazak-slobodan
  refs: ["51(9)", "52(15)"]
  roles: [driver]
  prompt:
    hr: "Vlakom ulazite u kolodvor, a signali dopuštaju vožnju. Prometnik vlakova dočekuje vas ovim znakom. Što činite?"
    en: "You are running into a station with the signals clear. The dispatcher meets your train with this sign. What do you do?"
  right: {hr: "Prolazim kroz kolodvor bez zaustavljanja", en: "Run through the station without stopping"}
  wrong:
    - {hr: "Stajem kod prometnika i preuzimam nalog", en: "Stop by the dispatcher to collect an order"}
    - {hr: "Stajem uz peron i čekam znak »Polazak«", en: "Stop at the platform and wait for »Polazak«"}
    - {hr: "Usporavam i očekujem ručni znak »Stoj«", en: "Slow down and expect a hand »Stoj«"}
  explanation:
    hr: "Podizanje i spuštanje loparića ili zelenog svjetla znači »Prolazak slobodan«. Dobiva ga vlak koji kolodvor prolazi iznimno ili po zapovijedi."
    en: "Raising and lowering the baton or green light means »Prolazak slobodan«. It is given to a train that runs through exceptionally or by order."

- id: postupak-polazak-svjetlosni
  type: choice
  about: action
  sign: polazak-svjetlosni
  refs: ["51(1)", "51(8)"]
  roles: [driver]
  prompt:
    hr: "Vaš teretni vlak spreman stoji pred svojim kolosiječnim izlaznim signalom, koji dopušta vožnju. Na signalu zasvijetli i ovo. Što činite?"
    en: "Your freight train stands ready at its own track's exit signal, which is clear. This lights up on the signal as well. What do you do?"
  right: {hr: "Pokrećem vlak jer je to zapovijed za polazak", en: "Start the train, as this is the order to leave"}
  wrong:
    - {hr: "Čekam da prometnik vlakova podigne loparić", en: "Wait for the dispatcher to raise the baton"}
    - {hr: "Pripremam se jer zapovijed za polazak još slijedi", en: "Get ready, as the order to leave is still to come"}
    - {hr: "Krećem, ali kao manevarska vožnja", en: "Move off, but as a shunting movement"}
  explanation:
    hr: "Kružnica zelenih žarulja na izlaznom signalu znak je »Polazak«, jednako kao podignut loparić."
    en: "The ring of green lamps on an exit signal is »Polazak«, just as a raised baton is."

- id: postupak-rucni-lagano
  type: choice
  about: action
  sign: rucni-lagano
  refs: ["53(3)", "54(1)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Strojovođa ste manevarskog sastava u vožnji. Manevrist uz kolosijek daje vam ovaj znak. Što činite?"
    en: "You are driving a shunting consist that is on the move. A shunter beside the track gives you this sign. What do you do?"
  right: {hr: "Usporavam i očekujem znak za zaustavljanje ili sporiju vožnju", en: "Slow down, expecting a stop or reduced speed"}
  wrong:
    - {hr: "Moram odmah zaustaviti sastav i čekati novi znak", en: "I must stop at once and wait for a new sign"}
    - {hr: "Zadržavam brzinu jer je kolosijek slobodan", en: "Hold my speed, as the track is clear"}
    - {hr: "Ubrzavam kako bi se vozila mogla odbaciti", en: "Accelerate so that vehicles can be kicked off"}
  explanation:
    hr: "»Lagano« traži da smanjite brzinu. Slijedi znak »Stoj« ili vožnja smanjenom brzinom."
    en: "»Lagano« tells you to reduce speed. Either »Stoj« or running at reduced speed follows."

- id: postupak-rucni-stoj
  type: choice
  about: action
  sign: rucni-stoj
  refs: ["53(1)", "53(4)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Strojovođa ste manevarskog sastava u vožnji. Manevrist uz kolosijek daje vam ovaj znak. Što činite?"
    en: "You are driving a shunting consist that is on the move. A shunter beside the track gives you this sign. What do you do?"
  right: {hr: "Zaustavljam manevarski sastav", en: "Bring the shunting consist to a stop"}
  wrong:
    - {hr: "Usporavam i vozim dalje", en: "Slow down and keep going"}
    - {hr: "Nastavljam još malo naprijed", en: "Carry on a little further forward"}
    - {hr: "Odbacujem skupinu vozila", en: "Kick off a group of vehicles"}
  explanation:
    hr: "Kruženje zastavicom ili svjetiljkom i najmanje pet kratkih zvižduka znače »Stoj«."
    en: "A flag or lamp swung in a circle, and five or more short whistles, mean »Stoj«."

- id: postupak-naprijed
  type: choice
  about: action
  sign: naprijed
  refs: ["53(5)", "54(6)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Strojovođa ste i manevrirate vlakom. Manevrist vam daje ovaj znak. Što činite?"
    en: "You are the driver, shunting a train. The shunter gives you this sign. What do you do?"
  right: {hr: "Vučem vlak naprijed i nastavljam voziti", en: "Haul the train forward and keep going"}
  wrong:
    - {hr: "Guram vlak natrag i nastavljam voziti", en: "Propel the train back and keep going"}
    - {hr: "Povlačim vlak samo malo naprijed", en: "Haul the train just a little way forward"}
    - {hr: "Guram vlak samo malo natrag", en: "Propel the train just a little way back"}
    - {hr: "Odbacujem vozilo ili skupinu vozila", en: "Kick off a vehicle or a group of vehicles"}
  explanation:
    hr: "Dugi potezi gore-dolje i jedan dug zvižduk znače »Naprijed«. Kad se manevrira vlakom, to je vožnja vučom."
    en: "Long up-and-down strokes and one long whistle mean »Naprijed«. When a train is shunted, that means hauling it."

- id: postupak-natrag
  type: choice
  about: action
  sign: natrag
  refs: ["53(6)", "54(6)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Strojovođa ste i manevrirate vlakom. Manevrist vam daje ovaj znak. Što činite?"
    en: "You are the driver, shunting a train. The shunter gives you this sign. What do you do?"
  right: {hr: "Guram vlak natrag i nastavljam voziti", en: "Propel the train back and keep going"}
  wrong:
    - {hr: "Vučem vlak naprijed i nastavljam voziti", en: "Haul the train forward and keep going"}
    - {hr: "Povlačim vlak samo malo naprijed", en: "Haul the train just a little way forward"}
    - {hr: "Guram vlak samo malo natrag", en: "Propel the train just a little way back"}
    - {hr: "Odbacujem vozilo ili skupinu vozila", en: "Kick off a vehicle or a group of vehicles"}
  explanation:
    hr: "Dugi potezi lijevo-desno i dva duga zvižduka znače »Natrag«. Kad se manevrira vlakom, to je vožnja guranjem."
    en: "Long side-to-side strokes and two long whistles mean »Natrag«. When a train is shunted, that means propelling it."

- id: postupak-malo-naprijed
  type: choice
  about: action
  sign: malo-naprijed
  refs: ["53(7)", "54(6)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Strojovođa ste i manevrirate vlakom. Manevrist vam daje ovaj znak. Što činite?"
    en: "You are the driver, shunting a train. The shunter gives you this sign. What do you do?"
  right: {hr: "Povlačim vlak samo malo naprijed", en: "Haul the train just a little way forward"}
  wrong:
    - {hr: "Vučem vlak naprijed i nastavljam voziti", en: "Haul the train forward and keep going"}
    - {hr: "Guram vlak natrag i nastavljam voziti", en: "Propel the train back and keep going"}
    - {hr: "Guram vlak samo malo natrag", en: "Propel the train just a little way back"}
    - {hr: "Odbacujem vozilo ili skupinu vozila", en: "Kick off a vehicle or a group of vehicles"}
  explanation:
    hr: "Kratki potezi gore-dolje i jedan kratak zvižduk znače »Malo naprijed«. Za dulju vožnju i potezi i zvižduk su dugi."
    en: "Short up-and-down strokes and one short whistle mean »Malo naprijed«. For a longer move, strokes and whistle are long."

- id: postupak-malo-natrag
  type: choice
  about: action
  sign: malo-natrag
  refs: ["53(8)", "54(6)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Strojovođa ste i manevrirate vlakom. Manevrist vam daje ovaj znak. Što činite?"
    en: "You are the driver, shunting a train. The shunter gives you this sign. What do you do?"
  right: {hr: "Guram vlak samo malo natrag", en: "Propel the train just a little way back"}
  wrong:
    - {hr: "Vučem vlak naprijed i nastavljam voziti", en: "Haul the train forward and keep going"}
    - {hr: "Guram vlak natrag i nastavljam voziti", en: "Propel the train back and keep going"}
    - {hr: "Povlačim vlak samo malo naprijed", en: "Haul the train just a little way forward"}
    - {hr: "Odbacujem vozilo ili skupinu vozila", en: "Kick off a vehicle or a group of vehicles"}
  explanation:
    hr: "Kratki potezi lijevo-desno i dva kratka zvižduka znače »Malo natrag«. Za dulju vožnju i potezi i zvižduci su dugi."
    en: "Short side-to-side strokes and two short whistles mean »Malo natrag«. For a longer move, strokes and whistles are long."

- id: postupak-odbacaj
  type: choice
  about: action
  sign: odbacaj
  refs: ["53(9)", "54(7)"]
  roles: [driver, shunter]
  prompt:
    hr: "Strojovođa ste manevarskog sastava. Manevrist vam daje ovaj znak. Što činite?"
    en: "You are driving a shunting consist. The shunter gives you this sign. What do you do?"
  right: {hr: "Odbacujem vozilo ili skupinu vozila", en: "Kick off a vehicle or a group of vehicles"}
  wrong:
    - {hr: "Pomičem sastav samo malo naprijed", en: "Move the consist just a little way forward"}
    - {hr: "Pomičem sastav samo malo natrag", en: "Move the consist just a little way back"}
    - {hr: "Usporavam i očekujem znak za zaustavljanje", en: "Slow down and expect the sign to stop"}
  explanation:
    hr: "Zamah koso uvis te kratak pa dug zvižduk znače »Odbačaj«, zapovijed za odbacivanje vozila."
    en: "A slanting upward swing, and a short whistle then a long one, mean »Odbačaj«, the order to kick vehicles off."

- id: postupak-poziv-na-probu-kocenja
  type: choice
  about: action
  sign: poziv-na-probu-kocenja
  refs: ["55(4)"]
  roles: [driver, shunter]
  prompt:
    hr: "Radite na vlaku koji stoji u kolodvoru i više puta čujete ovaj znak zviždaljkom. Što činite?"
    en: "You are working on a train that stands in a station, and hear this whistled several times. What do you do?"
  right: {hr: "Pristupam provjeri kočnica na vlaku", en: "Attend for the test of the train's brakes"}
  wrong:
    - {hr: "Pripremam vlak jer slijedi polazak", en: "Get the train ready, as it is about to leave"}
    - {hr: "Sklanjam se jer slijedi odbacivanje vozila", en: "Stand clear, as vehicles are to be kicked off"}
    - {hr: "Javljam da je provjera kočnica završena", en: "Report that the brake test is over"}
  explanation:
    hr: "Tri kratka i jedan dug zvižduk, više puta zaredom, znače »Poziv na probu kočenja«."
    en: "Three short whistles and a long one, repeated, mean »Poziv na probu kočenja«."

- id: postupak-zakoci
  type: choice
  about: action
  sign: zakoci
  refs: ["55(5)"]
  roles: [driver, shunter]
  prompt:
    hr: "Strojovođa ste. Radnik koji provjerava kočnice vašega vlaka daje vam ovaj znak. Što činite?"
    en: "You are the driver. The worker testing your train's brakes gives you this sign. What do you do?"
  right: {hr: "Zakočujem vlak", en: "Apply the brakes"}
  wrong:
    - {hr: "Otkočujem vlak", en: "Release the brakes"}
    - {hr: "Završavam probu", en: "End the test"}
    - {hr: "Pomičem vlak naprijed", en: "Move the train forward"}
  explanation:
    hr: "Sklapanje ruku iznad glave znači »Zakoči«. Noću se bijelo svjetlo podiže u luku i spušta okomito."
    en: "Hands brought together above the head mean »Zakoči«. By night a white light is raised in an arc and lowered straight down."

- id: postupak-otkoci
  type: choice
  about: action
  sign: otkoci
  refs: ["55(6)"]
  roles: [driver, shunter]
  prompt:
    hr: "Strojovođa ste. Radnik koji provjerava kočnice vašega vlaka daje vam ovaj znak. Što činite?"
    en: "You are the driver. The worker testing your train's brakes gives you this sign. What do you do?"
  right: {hr: "Otkočujem vlak", en: "Release the brakes"}
  wrong:
    - {hr: "Zakočujem vlak", en: "Apply the brakes"}
    - {hr: "Završavam probu", en: "End the test"}
    - {hr: "Pomičem vlak natrag", en: "Move the train back"}
  explanation:
    hr: "Mahanje rukom ili bijelim svjetlom u polukrugu iznad glave znači »Otkoči«."
    en: "An arm or a white light waved in a half circle above the head means »Otkoči«."

- id: postupak-lopar-stoj
  type: choice
  about: action
  sign: lopar-stoj
  refs: ["56(3)", "57(2)", "59(1)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Vozite vlak otvorenom prugom, a uz vaš je kolosijek postavljeno ovo. Što činite?"
    en: "You are driving a train on the open line, and this has been put up beside your track. What do you do?"
  right: {hr: "Moram stati ispred lopara i dvaput dati »Pazi«", en: "I must stop short of the disc and sound »Pazi« twice"}
  wrong:
    - {hr: "Usporavam i očekujem laganu vožnju", en: "Slow down and expect slow running ahead"}
    - {hr: "Stajem, dajem »Pazi« pa oprezno nastavljam", en: "Stop, sound »Pazi«, then go on with caution"}
    - {hr: "Prolazim i stajem unutar zaustavnog puta", en: "Pass it and stop within the braking distance"}
  explanation:
    hr: "Crveni lopar štiti neprohodno mjesto i ispred njega se mora stati. Nakon zaustavljanja strojovođa dvaput daje »Pazi«."
    en: "A red disc protects an impassable spot, and you must stop short of it. Once stopped, the driver sounds »Pazi« twice."

- id: postupak-lopar-lagano
  type: choice
  about: action
  sign: lopar-lagano
  refs: ["56(4)", "57(14)", "57(15)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak otvorenom prugom, a uz vaš je kolosijek postavljeno ovo. Što činite?"
    en: "You are driving a train on the open line, and this has been put up beside your track. What do you do?"
  right: {hr: "Usporavam jer slijedi lagana vožnja ili crveni lopar", en: "Slow down, as slow running or a red disc follows"}
  wrong:
    - {hr: "Moram stati već ispred ovog lopara i dvaput dati »Pazi«", en: "I must stop short of this very disc and sound »Pazi« twice"}
    - {hr: "Ubrzavam čim lopar prođe posljednje vozilo", en: "Accelerate once the last vehicle has passed the disc"}
    - {hr: "Dajem »Pazi« jer slijedi kolodvor bez ulaznog signala", en: "Sound »Pazi«, as a station with no entry signal follows"}
  explanation:
    hr: "Žuti lopar s bijelim rubom znači »Lagano«. Iza njega, u pravilu na udaljenosti zaustavnog puta, počinje lagana vožnja ili stoji crveni lopar."
    en: "A yellow disc with a white rim means »Lagano«. Beyond it, normally one braking distance on, slow running begins or a red disc stands."

- id: postupak-pocetak-lagane-voznje
  type: choice
  about: action
  sign: pocetak-lagane-voznje
  refs: ["56(5)", "57(26)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na otvorenoj pruzi prošli ste žuti lopar i sada stižete do ovog znaka. Drugih takvih ploča nema. Kako vozite?"
    en: "On the open line you have passed a yellow disc and now reach this sign. There are no further boards like it. How do you drive?"
  right: {hr: "Označenom brzinom odavde dok posljednje vozilo ne prođe zeleni lopar", en: "At the speed shown, from here until the last vehicle has passed the green disc"}
  wrong:
    - {hr: "Označenom brzinom odavde dok čelo vlaka ne stigne do zelenog lopara", en: "At the speed shown, from here until the train's head reaches the green disc"}
    - {hr: "Tek ovdje počinjem kočiti, a označena brzina vrijedi od zelenog lopara", en: "I only begin braking here; the speed shown applies from the green disc onwards"}
    - {hr: "Označenom brzinom dovde, a iza ploče smijem odmah ubrzati", en: "At the speed shown up to here; beyond the board I may accelerate at once"}
  explanation:
    hr: "Ploča označava »Početak lagane vožnje«. Smanjena brzina vrijedi dok cijeli vlak ne prođe »Opozivni signal«."
    en: "The board is »Početak lagane vožnje«. The reduced speed holds until the whole train has passed »Opozivni signal«."

- id: postupak-opozivni-signal
  type: choice
  about: action
  sign: opozivni-signal
  refs: ["56(6)", "57(26)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vlakom prolazite dionicu lagane vožnje i stižete do ovog znaka. Što činite?"
    en: "You are taking a train through a stretch of slow running and reach this sign. What do you do?"
  right: {hr: "Smijem ubrzati tek kad ga prođe posljednje vozilo", en: "I may accelerate only once the last vehicle has passed it"}
  wrong:
    - {hr: "Smijem ubrzati čim ga prođe čelo vlaka", en: "I may accelerate once the train's head has passed it"}
    - {hr: "Smijem ubrzati tek kod glavnog signala", en: "I may accelerate only at a main signal"}
    - {hr: "Moram još usporiti jer slijedi crveni lopar", en: "I must slow down further, as a red disc follows"}
  explanation:
    hr: "Zeleni lopar, »Opozivni signal«, označava kraj lagane vožnje. Ubrzava se tek kad ga prođe cijeli vlak."
    en: "The green disc, »Opozivni signal«, marks the end of slow running. You accelerate only when the whole train is past it."

- id: postupak-pazi
  type: choice
  about: action
  sign: pazi
  refs: ["58(4)", "58(8)", "59(1)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vlak je u vožnji i s njegova čela dajete ovaj znak. Zašto ga dajete?"
    en: "A train is on the move and you give this sign from its head. Why do you give it?"
  right: {hr: "Da ljude uz prugu upozorim na nailazak vlaka", en: "To warn people by the line that a train is coming"}
  wrong:
    - {hr: "Da vlakopratiteljima zapovjedim kočenje", en: "To order the train crew to apply the brakes"}
    - {hr: "Da vlakopratiteljima zapovjedim pregled kočnica", en: "To order the train crew to inspect the brake system"}
    - {hr: "Da osoblje pozovem na probu kočenja", en: "To call the staff to a brake test"}
  explanation:
    hr: "Jedan dug zvuk s vlaka znači »Pazi«. Daje se kad god to traži sigurnost prometa ili ljudi."
    en: "One long sound from a train is »Pazi«. It is given whenever the safety of traffic or people calls for it."

- id: postupak-opasnost-koci
  type: choice
  about: action
  sign: opasnost-koci
  refs: ["58(5)", "58(8)", "59(2)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Vlakopratitelj ste na vlaku u vožnji i s njegova čela čujete ovaj znak. Što činite?"
    en: "You are a crew member on a moving train and hear this sign from its head. What do you do?"
  right: {hr: "Kočim jer je promet ugrožen", en: "Brake, as traffic is in danger"}
  wrong:
    - {hr: "Popuštam kočnice jer vlak teško vuče", en: "Release the brakes, as the train is dragging"}
    - {hr: "Ništa, to je upozorenje ljudima uz prugu", en: "Nothing: it is a warning to people by the line"}
    - {hr: "Pripremam se za probu kočenja", en: "Get ready for a brake test"}
  explanation:
    hr: "Najmanje pet kratkih zvukova brzo zaredom znači »Opasnost, koči«. Daje se čim se uoči opasnost za promet."
    en: "Five or more short sounds in quick succession mean »Opasnost, koči«. It is given as soon as a danger to traffic is seen."

- id: postupak-popusti-kocnice
  type: choice
  about: action
  sign: popusti-kocnice
  refs: ["58(6)", "59(4)"]
  roles: [driver]
  prompt:
    hr: "Strojovođa ste u potiskivalici. Vlak je dobio zapovijed za polazak i s vodeće lokomotive čujete ovaj znak. Što činite?"
    en: "You are driving the banking locomotive. The train has been ordered to leave, and you hear this sign from the leading locomotive. What do you do?"
  right: {hr: "Ponavljam isti znak i pokrećem potiskivalicu", en: "Repeat the same sign and start the banking locomotive"}
  wrong:
    - {hr: "Dajem »Pazi« i čekam da vlak krene", en: "Sound »Pazi« and wait for the train to move"}
    - {hr: "Ponavljam znak i čekam da vlak krene", en: "Repeat the sign and wait for the train to move"}
    - {hr: "Kočim jer je polazak opozvan", en: "Apply my brakes, as the departure is cancelled"}
  explanation:
    hr: "Na »Popusti kočnice« potiskivalica odgovara istim znakom i kreće prva. Vodeća lokomotiva zatim daje »Pazi« i kreće."
    en: "The banking locomotive answers »Popusti kočnice« in kind and starts first. The leading one then sounds »Pazi« and starts."

- id: postupak-stoj-odron-na-pruzi
  type: choice
  about: action
  sign: stoj-odron-na-pruzi
  refs: ["60(2)", "60(3)", "60(4)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak dvokolosiječnom prugom i uz susjedni kolosijek ugledate ovaj znak. Što činite?"
    en: "You are driving a train on a double-track line and see this sign beside the other track. What do you do?"
  right: {hr: "Moram stati što je prije moguće", en: "I must stop as soon as I possibly can"}
  wrong:
    - {hr: "Nastavljam jer znak nije uz moj kolosijek", en: "Carry on, as the sign is not beside my track"}
    - {hr: "Nastavljam oprezno, do 20 km/h", en: "Carry on with caution, at up to 20 km/h"}
    - {hr: "Stajem tek ispred sljedećega glavnog signala", en: "Stop only at the next main signal"}
  explanation:
    hr: "Trepćuće crveno svjetlo znači »Stoj, odron na pruzi«. Vrijedi za sva vozila, na svakom kolosijeku i u oba smjera."
    en: "A flashing red means »Stoj, odron na pruzi«. It applies to every vehicle, on any track and in either direction."

- id: postupak-mjesto-zaustavljanja
  type: choice
  about: action
  sign: mjesto-zaustavljanja
  refs: ["62(1)", "62(2)"]
  roles: [driver]
  prompt:
    hr: "Putničkim vlakom stajete u stajalištu u kojem je ovo jedina takva oznaka za vaš smjer. Gdje stajete?"
    en: "Your passenger train calls at a halt where this is the only such marker for your direction. Where do you stop?"
  right: {hr: "Tako da kod oznake bude čelo vlaka", en: "With the train's head at the marker"}
  wrong:
    - {hr: "Tako da kod oznake bude sredina vlaka", en: "With the train's middle at the marker"}
    - {hr: "Tako da kod oznake bude posljednji vagon", en: "With the train's last coach at the marker"}
    - {hr: "Tako da čelo bude zaustavni put iza oznake", en: "With the head one braking distance past the marker"}
  explanation:
    hr: "Slovo S označava »Mjesto zaustavljanja«: ondje staje čelo putničkog vlaka."
    en: "The letter S is »Mjesto zaustavljanja«: the head of a passenger train stops there."

- id: postupak-mjesto-zaustavljanja-s-brojem
  type: choice
  about: action
  sign: mjesto-zaustavljanja-s-brojem
  refs: ["62(3)", "62(4)"]
  roles: [driver]
  prompt:
    hr: "Putničkim vlakom stajete u stajalištu i uz peron vidite ovu oznaku. Kako određujete gdje ćete stati?"
    en: "Your passenger train calls at a halt, and you see this marker along the platform. How do you decide where to stop?"
  right: {hr: "Stajem kod nje ako je vlak kraći od upisanog broja metara", en: "Stop at it if the train is shorter than that many metres"}
  wrong:
    - {hr: "Stajem kod nje ako je vlak dulji od upisanog broja metara", en: "Stop at it if the train is longer than that many metres"}
    - {hr: "Stajem onoliko metara iza nje koliko na njoj piše", en: "Stop as many metres beyond it as the number says"}
    - {hr: "Stajem kod nje ako je masa vlaka manja od upisanog broja tona", en: "Stop at it if the train weighs less than that many tonnes"}
  explanation:
    hr: "Broj je duljina vlaka u metrima. Kraći vlakovi staju kod te oznake, a dulji kod oznake bez broja."
    en: "The number is a train length in metres. Shorter trains stop at this marker, and longer ones at the marker with no number."

- id: postupak-pazi-zeljeznicko-cestovni-prijelaz
  type: choice
  about: action
  sign: pazi-zeljeznicko-cestovni-prijelaz
  refs: ["67(2)", "67(4)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak otvorenom prugom i nailazite na ovu oznaku. Što činite?"
    en: "You are driving a train on the open line and come to this marker. What do you do?"
  right: {hr: "Dajem »Pazi« i ponavljam ga sve do prijelaza", en: "Sound »Pazi« and keep repeating it up to the crossing"}
  wrong:
    - {hr: "Dajem »Pazi« kod oznake i više ga ne ponavljam", en: "Sound »Pazi« at the marker and do not repeat it"}
    - {hr: "Motrim kontrolni signal koji slijedi prije prijelaza", en: "Watch the control signal that follows before the crossing"}
    - {hr: "Moram zakočiti tako da stanem ispred prijelaza", en: "I must brake so as to stop short of the crossing"}
  explanation:
    hr: "Crveno-bijela polja najavljuju prijelaz bez uređaja za osiguranje. Cestovni promet upozoravate sirenom, od oznake do prijelaza."
    en: "Red and white bands announce a crossing with no protecting equipment. You warn road users with the horn, from the marker to the crossing."

- id: postupak-mjesto-rada-na-pruzi
  type: choice
  about: action
  sign: mjesto-rada-na-pruzi
  refs: ["68(1)", "68(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak otvorenom prugom i nailazite na ovu oznaku. Što ona od vas traži?"
    en: "You are driving a train on the open line and come to this marker. What does it require of you?"
  right: {hr: "Da dajem »Pazi« više puta, sve do mjesta rada", en: "To sound »Pazi« repeatedly, up to the work site"}
  wrong:
    - {hr: "Da dam »Pazi« kod oznake i više ga ne ponavljam", en: "To sound »Pazi« at the marker and not repeat it"}
    - {hr: "Da stanem i pričekam da me radnici propuste", en: "To stop and wait for the workers to let me through"}
    - {hr: "Da usporim na 20 km/h dok ne prođem radnike", en: "To slow to 20 km/h until I am past the workers"}
  explanation:
    hr: "Opomenica pružnih radova traži znak »Pazi«, koji se ponavlja do mjesta rada. Sama oznaka ne ograničava brzinu."
    en: "The track works marker calls for »Pazi«, repeated up to the work site. The marker itself sets no speed limit."

- id: postupak-pocetak-potiskivanja
  type: choice
  about: action
  sign: pocetak-potiskivanja
  refs: ["71(2)", "71(4)"]
  roles: [driver]
  prompt:
    hr: "Vozite vodeću lokomotivu vlaka s potiskivalicom i stižete do ove oznake. Što činite?"
    en: "You are driving the leading locomotive of a train with a banking locomotive, and reach this marker. What do you do?"
  right: {hr: "Dvaput dajem »Pazi«, da potiskivalica počne potiskivati", en: "Sound »Pazi« twice, for the banker to start pushing"}
  wrong:
    - {hr: "Triput dajem »Pazi«, da potiskivalica počne potiskivati", en: "Sound »Pazi« three times, for the banker to start pushing"}
    - {hr: "Dvaput dajem »Pazi«, da potiskivalica prestane potiskivati", en: "Sound »Pazi« twice, for the banker to stop pushing"}
    - {hr: "Triput dajem »Pazi«, da potiskivalica prestane potiskivati", en: "Sound »Pazi« three times, for the banker to stop pushing"}
  explanation:
    hr: "Trokut s vrhom prema gore znači »Početak potiskivanja«. Dvostruki »Pazi« potiskivalica ponavlja i počinje potiskivati."
    en: "A triangle pointing up means »Početak potiskivanja«. The banking driver repeats the double »Pazi« and starts to push."

- id: postupak-zavrsetak-potiskivanja
  type: choice
  about: action
  sign: zavrsetak-potiskivanja
  refs: ["71(3)", "71(5)"]
  roles: [driver]
  prompt:
    hr: "Vozite vodeću lokomotivu vlaka s potiskivalicom i stižete do ove oznake. Što činite?"
    en: "You are driving the leading locomotive of a train with a banking locomotive, and reach this marker. What do you do?"
  right: {hr: "Triput dajem »Pazi«, da potiskivalica prestane potiskivati", en: "Sound »Pazi« three times, for the banker to stop pushing"}
  wrong:
    - {hr: "Dvaput dajem »Pazi«, da potiskivalica prestane potiskivati", en: "Sound »Pazi« twice, for the banker to stop pushing"}
    - {hr: "Triput dajem »Pazi«, da potiskivalica počne potiskivati", en: "Sound »Pazi« three times, for the banker to start pushing"}
    - {hr: "Dvaput dajem »Pazi«, da potiskivalica počne potiskivati", en: "Sound »Pazi« twice, for the banker to start pushing"}
  explanation:
    hr: "Trokut s vrhom prema dolje znači »Završetak potiskivanja«. Trostruki »Pazi« potiskivalica ponavlja kad stigne do oznake i ondje prestaje potiskivati."
    en: "A triangle pointing down means »Završetak potiskivanja«. The banking driver repeats the triple »Pazi« on reaching the marker and stops pushing there."

- id: postupak-stara-iskliznica-manevriranje-zabranjeno
  type: choice
  about: action
  sign: stara-iskliznica-manevriranje-zabranjeno
  refs: ["79(2)", "79(3)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Manevrirate prema iskliznici sa signalom starog tipa, koji pokazuje ovo. Što činite?"
    en: "You are shunting towards a derailer with an old-type signal, which shows this. What do you do?"
  right: {hr: "Stajem ispred iskliznice", en: "Stop short of the derailer"}
  wrong:
    - {hr: "Prelazim iskliznicu oprezno, brzinom hoda", en: "Cross the derailer with care, at walking pace"}
    - {hr: "Prelazim iskliznicu bez usporavanja", en: "Cross the derailer without slowing down"}
    - {hr: "Prelazim je lokomotivom, bez vagona", en: "Cross it with the locomotive, without wagons"}
  explanation:
    hr: "Plavi znak na iskliznici starog tipa znači »Manevriranje zabranjeno«, danju i noću."
    en: "Blue on an old-type derailer signal means »Manevriranje zabranjeno«, by day and by night."

- id: postupak-stara-iskliznica-manevriranje-slobodno
  type: choice
  about: action
  sign: stara-iskliznica-manevriranje-slobodno
  refs: ["79(2)", "79(4)"]
  roles: [driver, shunter]
  prompt:
    hr: "Manevrirate prema iskliznici sa signalom starog tipa, koji pokazuje ovo. Što činite?"
    en: "You are shunting towards a derailer with an old-type signal, which shows this. What do you do?"
  right: {hr: "Smijem prijeći iskliznicu cijelim sastavom", en: "I may cross the derailer with the whole consist"}
  wrong:
    - {hr: "Moram stati jer je iskliznica na tračnici", en: "I must stop, as the derailer is on the rail"}
    - {hr: "Moram čekati da se pokaže plavi znak", en: "I must wait for the blue sign to show"}
    - {hr: "Smijem je prijeći lokomotivom, ali ne i vagonima", en: "I may cross it with the locomotive, but not the wagons"}
  explanation:
    hr: "Bijeli znak na iskliznici starog tipa znači »Manevriranje slobodno«. Novi signal iskliznice takva znaka nema."
    en: "White on an old-type derailer signal means »Manevriranje slobodno«. The new derailer signal has no such sign."

- id: postupak-likovni-stoj
  type: choice
  about: action
  sign: likovni-stoj
  refs: ["81(6)", "81(7)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema likovnom ulaznom signalu koji je u ovisnosti sa skretnicama i pokazuje ovo. Što činite?"
    en: "You are driving a train towards a semaphore entry signal that is interlocked with the switches and shows this. What do you do?"
  right: {hr: "Moram stati ispred signala i ne smijem ući u kolodvor", en: "I must stop short of the signal and may not enter the station"}
  wrong:
    - {hr: "Prolazim i stajem tek ispred izlaznog signala", en: "Pass it and stop only at the exit signal"}
    - {hr: "Preko skretnica vozim ograničenom brzinom", en: "Take the switches at restricted speed"}
    - {hr: "Preko skretnica smijem najvećom dopuštenom brzinom", en: "I may take the switches at the maximum permitted speed"}
  explanation:
    hr: "Vodoravna ručica, noću uz crveno svjetlo, znači »Stoj«: dalje od signala ne smije se voziti."
    en: "A horizontal arm, with a red light by night, means »Stoj«: you must not go beyond the signal."

- id: postupak-likovni-slobodno
  type: choice
  about: action
  sign: likovni-slobodno
  refs: ["81(8)", "81(9)"]
  roles: [driver]
  prompt:
    hr: "Vozite vlak prema likovnom ulaznom signalu koji je u ovisnosti sa skretnicama i pokazuje ovo. Što činite?"
    en: "You are driving a train towards a semaphore entry signal that is interlocked with the switches and shows this. What do you do?"
  right: {hr: "Preko skretnica smijem najvećom dopuštenom brzinom", en: "I may take the switches at the maximum permitted speed"}
  wrong:
    - {hr: "Preko skretnica moram voziti ograničenom brzinom", en: "I must take the switches at restricted speed"}
    - {hr: "Moram stati ispred signala i čekati drugi znak", en: "I must stop short of the signal and wait for another sign"}
    - {hr: "Ulazim znajući da i izlazni signal dopušta daljnju vožnju", en: "I enter knowing that the exit signal is clear as well"}
  explanation:
    hr: "Jedna ručica koso uvis, noću uz zeleno svjetlo, znači »Slobodno«. Likovni signal ne govori ništa o sljedećem signalu."
    en: "One arm slanting up, with a green light by night, means »Slobodno«. A semaphore says nothing about the next signal."

- id: postupak-likovni-ogranicena-brzina
  type: choice
  about: action
  sign: likovni-ogranicena-brzina
  refs: ["81(12)", "81(13)", "81(15)", "4(16)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema likovnom ulaznom signalu koji je u ovisnosti sa skretnicama i pokazuje ovo. Što činite?"
    en: "You are driving a train towards a semaphore entry signal that is interlocked with the switches and shows this. What do you do?"
  right: {hr: "Vozim ograničenom brzinom dok cijeli vlak ne prijeđe skretnice", en: "Keep to restricted speed until the whole train is over the switches"}
  wrong:
    - {hr: "Vozim ograničenom brzinom, a ubrzavam čim lokomotiva prijeđe skretnice", en: "Keep to restricted speed, accelerating once the locomotive is over the switches"}
    - {hr: "Vozim najvećom dopuštenom brzinom, a ograničenom tek na izlazu", en: "Run at the maximum permitted speed, restricted only on the way out"}
    - {hr: "Moram stati ispred signala i čekati da se donja ručica spusti", en: "I must stop short of the signal and wait for the lower arm to drop"}
  explanation:
    hr: "Dvije ručice koso uvis, noću uz zeleno i žuto svjetlo, znače »Ograničena brzina«. Ona vrijedi dok posljednje vozilo ne napusti skretnice."
    en: "Two arms slanting up, with green and yellow lights by night, mean »Ograničena brzina«. It holds until the last vehicle has left the switches."

- id: postupak-likovni-ocekuj-stoj
  type: choice
  about: action
  sign: likovni-ocekuj-stoj
  refs: ["82(5)", "82(7)", "9(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i približavate se likovnom predsignalu s ovim znakom. Što činite?"
    en: "You are driving a train towards a mechanical distant signal with this sign. What do you do?"
  right: {hr: "Prolazim i vozim tako da mogu stati ispred glavnog signala", en: "Pass it, driving so that I can stop short of the main signal"}
  wrong:
    - {hr: "Prolazim i računam na to da glavni signal dopušta vožnju bez ograničenja", en: "Pass it, expecting the main signal to be clear with no restriction"}
    - {hr: "Prolazim, a iza glavnog signala preko skretnica vozim ograničenom brzinom", en: "Pass it, and take the switches beyond the main signal at restricted speed"}
    - {hr: "Moram stati već ispred ovog signala i čekati drugi znak", en: "I must stop short of this very signal and wait for another aspect"}
  explanation:
    hr: "Uspravna ploča, noću uz žuto svjetlo, znači »Očekuj Stoj«. Staje se ispred glavnog signala."
    en: "An upright board, with a yellow light by night, means »Očekuj Stoj«. You stop at the main signal."

- id: postupak-stari-prijelaz-ispravan
  type: choice
  about: action
  sign: stari-prijelaz-ispravan
  refs: ["83(1)", "37(3)"]
  roles: [driver]
  prompt:
    hr: "Vlakom ste prošli uključnu točku prijelaza i kontrolni signal starog tipa pokazuje ovo. Što činite?"
    en: "Your train has passed a level crossing's switch-on point and the old-type control signal shows this. What do you do?"
  right: {hr: "Nastavljam vožnju, a prijelaz moram proći u određenom vremenu", en: "Carry on; I must pass the crossing within the set time"}
  wrong:
    - {hr: "Postupam kao da prijelaz nije osiguran jer bijelo svjetlo ne trepće", en: "Act as if the crossing were unprotected, as the white light is not flashing"}
    - {hr: "Nastavljam vožnju, a prijelaz ostaje osiguran koliko god se zadržao vlak", en: "Carry on; the crossing stays protected however long the train takes"}
    - {hr: "Kočim jer je na sljedećem glavnom signalu »Stoj«", en: "Brake, as the next main signal shows »Stoj«"}
  explanation:
    hr: "Na starom kontrolnom signalu bijelo svjetlo iznad žutoga svijetli mirno, a također znači da je uređaj ispravan."
    en: "On the old control signal the white above the yellow is steady, and it too means that the equipment works."

- id: postupak-pomocni-kontrolni-signal
  type: choice
  about: action
  sign: pomocni-kontrolni-signal
  refs: ["83(1)", "83(2)", "83(3)", "83(4)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vaš je vlak stajao u stajalištu između kontrolnog signala i prijelaza. Spreman je za polazak, a signal pred vama pokazuje ovo. Što činite?"
    en: "Your train has been calling at a halt between the control signal and the crossing. It is ready to leave, and the signal ahead shows this. What do you do?"
  right: {hr: "Smijem krenuti jer je signal uključen i uređaj radi", en: "I may leave, as the signal is on and the equipment works"}
  wrong:
    - {hr: "Smijem krenuti tek kad se oba svjetla na signalu ugase", en: "I may leave only when both of the signal's lights go out"}
    - {hr: "Smijem krenuti tek kad ostane samo žuto svjetlo", en: "I may leave only when just the yellow light remains"}
    - {hr: "Smijem krenuti, ali prijelaz moram smatrati neosiguranim", en: "I may leave, but must treat the crossing as unprotected"}
  explanation:
    hr: "Bijeli krug označava pomoćni kontrolni signal, koji mora biti uključen prije polaska. Bijelo svjetlo iznad žutoga javlja da je uređaj ispravan."
    en: "The white circle marks an auxiliary control signal, which must be on before the train leaves. White above yellow tells you that the equipment works."

- id: postupak-stitni-stoj
  type: choice
  about: action
  sign: stitni-stoj
  refs: ["84(2)", "59(1)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema kolodvoru koji je zaštićen štitnim signalom. On pokazuje ovo. Što činite?"
    en: "You are driving a train towards a station guarded by a protecting disc signal. It shows this. What do you do?"
  right: {hr: "Moram stati ispred signala i dvaput dati »Pazi«", en: "I must stop short of the signal and sound »Pazi« twice"}
  wrong:
    - {hr: "Prolazim i stajem ispred prve ulazne skretnice", en: "Pass it and stop short of the first entry switch"}
    - {hr: "Dajem »Pazi« i ulazim bez zaustavljanja", en: "Sound »Pazi« and enter without stopping"}
    - {hr: "Stajem, dajem »Pazi« pa oprezno ulazim", en: "Stop, sound »Pazi«, then enter with caution"}
  explanation:
    hr: "Crvena ploča okrenuta vlaku, noću uz crveno svjetlo, znači »Stoj«. Nakon zaustavljanja strojovođa se javlja dvostrukim »Pazi«."
    en: "The red disc facing the train, with a red light by night, means »Stoj«. Once stopped, the driver sounds »Pazi« twice."

- id: postupak-stitni-slobodno
  type: choice
  about: action
  sign: stitni-slobodno
  refs: ["84(1)", "84(3)", "5(2)"]
  roles: [driver]
  prompt:
    hr: "Vozite vlak prema kolodvoru koji je zaštićen štitnim signalom. On pokazuje ovo. Što činite?"
    en: "You are driving a train towards a station guarded by a protecting disc signal. It shows this. What do you do?"
  right: {hr: "Smijem proći signal i ući u kolodvor", en: "I may pass the signal and enter the station"}
  wrong:
    - {hr: "Moram stati ispred signala i dvaput dati »Pazi«", en: "I must stop short of the signal and sound »Pazi« twice"}
    - {hr: "Smijem do prve ulazne skretnice, gdje stajem", en: "I may go as far as the first entry switch, and stop there"}
    - {hr: "Moram stati jer je signal u kvaru", en: "I must stop, as the signal is faulty"}
  explanation:
    hr: "Ploča usporedna s kolosijekom, noću uz zeleno svjetlo, znači »Slobodno«. Štitni signal je ulazni, pa time dopušta ulazak."
    en: "The disc parallel to the track, with a green light by night, means »Slobodno«. This is an entry signal, so it lets you in."

- id: postupak-prilazni-signal
  type: choice
  about: action
  sign: prilazni-signal
  refs: ["85(2)", "85(3)", "59(1)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i nailazite na ovu oznaku. Pismenim nalogom obaviješteni ste da se kod nje morate zaustaviti. Kada smijete dalje?"
    en: "You are driving a train and come to this marker. A written order has told you to stop at it. When may you go on?"
  right: {hr: "Kad dobijem zapovijed za ulazak u kolodvor", en: "When I get the order to enter the station"}
  wrong:
    - {hr: "Kad ulazni signal iza oznake dopusti vožnju", en: "When the entry signal beyond the marker clears"}
    - {hr: "Čim stanem i dvaput dam znak »Pazi«", en: "As soon as I have stopped and sounded »Pazi« twice"}
    - {hr: "Kad se ploča okrene usporedno s kolosijekom", en: "When the disc turns parallel to the track"}
  explanation:
    hr: "»Prilazni signal« stoji ispred kolodvora bez ulaznog ili štitnog signala. Ispred njega se daje »Pazi«, a uz pismeni nalog kod njega se čeka zapovijed za ulazak."
    en: "»Prilazni signal« stands before a station with no entry signal of any kind. You sound »Pazi« before it and, given a written order, wait there for the order to enter."

- id: postupak-dopustena-voznja-za
  type: choice
  about: action
  sign: dopustena-voznja-za
  refs: ["86(1)", "86(2)", "86(3)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Glavni signal dopušta vožnju vašem vlaku, a uz njegov znak svijetli i ovo. Po čemu se ravnate?"
    en: "The main signal lets your train proceed, and this is lit along with its aspect. What do you go by?"
  right: {hr: "Po oba znaka: slovo kaže za koju je prugu ili područje vožnja dopuštena", en: "By both: the letter says for which line or area the movement is allowed"}
  wrong:
    - {hr: "Po glavnom signalu: slovo je obavijest kolodvorskom osoblju", en: "By the main signal: the letter is information for station staff"}
    - {hr: "Po slovu: dok ono svijetli, znak glavnog signala ne vrijedi", en: "By the letter: while it is lit, the main signal's aspect does not count"}
    - {hr: "Po oba znaka: slovo kaže kojom se brzinom smije voziti preko skretnica", en: "By both: the letter says at what speed the switches may be taken"}
  explanation:
    hr: "Pokazivač smjera početnim slovom kaže kamo je vožnja dopuštena. Mjerodavan je zajedno sa znakom glavnog signala."
    en: "The direction indicator uses an initial to say where the movement may go. It governs together with the main signal's aspect."

- id: postupak-podrucni-manevriranje-zabranjeno
  type: choice
  about: action
  sign: podrucni-manevriranje-zabranjeno
  refs: ["88(1)", "88(5)", "88(7)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Manevarskim sastavom približavate se granici dvaju manevarskih područja, gdje signal pokazuje ovo. Što činite?"
    en: "Your shunting consist is nearing the boundary between two shunting areas, where the signal shows this. What do you do?"
  right: {hr: "Moram stati ispred signala", en: "I must stop short of the signal"}
  wrong:
    - {hr: "Prolazim jer se znak odnosi na vlakove", en: "Pass it, as the sign is meant for trains"}
    - {hr: "Prolazim signal oprezno, brzinom hoda", en: "Pass the signal with caution, at walking pace"}
    - {hr: "Prolazim i stajem kod prve skretnice", en: "Pass it and stop at the first switch"}
  explanation:
    hr: "Plavo svjetlo ili uspravna plavo-bijela ploča područnoga manevarskog signala znači »Manevriranje zabranjeno«. Znak vrijedi upravo za manevarske vožnje."
    en: "A blue light or an upright blue and white board on an area shunting signal means »Manevriranje zabranjeno«. It is shunting movements that it applies to."

- id: postupak-podrucni-manevriranje-dopusteno
  type: choice
  about: action
  sign: podrucni-manevriranje-dopusteno
  refs: ["88(1)", "88(6)", "88(7)"]
  roles: [driver, shunter]
  prompt:
    hr: "Manevarskim sastavom približavate se granici dvaju manevarskih područja, gdje signal pokazuje ovo. Što činite?"
    en: "Your shunting consist is nearing the boundary between two shunting areas, where the signal shows this. What do you do?"
  right: {hr: "Smijem nastaviti manevriranje iza signala", en: "I may carry on shunting beyond the signal"}
  wrong:
    - {hr: "Moram stati i čekati plavo svjetlo", en: "I must stop and wait for a blue light"}
    - {hr: "Moram stati jer se znak odnosi na vlakove", en: "I must stop, as the sign is meant for trains"}
    - {hr: "Smijem dalje lokomotivom, ali bez vagona", en: "I may go on with the locomotive, but without wagons"}
  explanation:
    hr: "Mliječnobijelo svjetlo ili vodoravno položena ploča područnoga manevarskog signala znači »Manevriranje dopušteno«."
    en: "A milk-white light or a board lying flat on an area shunting signal means »Manevriranje dopušteno«."

- id: postupak-vaga-prijelaz-zabranjen
  type: choice
  about: action
  sign: vaga-prijelaz-zabranjen
  refs: ["89(1)", "89(2)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Gurate vagone prema vagonskoj vagi i njezin signal pokazuje ovo. Što činite?"
    en: "You are pushing wagons towards a weighbridge and its signal shows this. What do you do?"
  right: {hr: "Moram stati ispred vage", en: "I must stop short of the weighbridge"}
  wrong:
    - {hr: "Prelazim vagu brzinom hoda", en: "Cross the weighbridge at walking pace"}
    - {hr: "Zaustavljam prvi vagon na vagi", en: "Stop with the first wagon on the weighbridge"}
    - {hr: "Prelazim vagu vagonima, ali ne i lokomotivom", en: "Cross it with the wagons, but not the locomotive"}
  explanation:
    hr: "Crveno svjetlo ili vodoravne ručice na vagi znače »Prijelaz zabranjen«: na vagu se ne smije."
    en: "A red light or horizontal arms at a weighbridge mean »Prijelaz zabranjen«: nothing may run on to it."

- id: postupak-vaga-prijelaz-dopusten
  type: choice
  about: action
  sign: vaga-prijelaz-dopusten
  refs: ["89(1)", "89(3)"]
  roles: [driver, shunter]
  prompt:
    hr: "Gurate vagone prema vagonskoj vagi i njezin signal izgleda ovako. Što činite?"
    en: "You are pushing wagons towards a weighbridge and its signal looks like this. What do you do?"
  right: {hr: "Smijem voziti preko vage", en: "I may run over the weighbridge"}
  wrong:
    - {hr: "Moram stati jer je vaga u kvaru", en: "I must stop, as the weighbridge is faulty"}
    - {hr: "Moram čekati da zasvijetli bijelo svjetlo", en: "I must wait for a white light to show"}
    - {hr: "Moram povući sastav dalje od vage", en: "I must draw back from the weighbridge"}
  explanation:
    hr: "»Prijelaz dopušten« na vagi pokazuju ručice podignute koso uvis, a kod svjetlosnog signala ugašeno svjetlo."
    en: "At a weighbridge, »Prijelaz dopušten« is shown by arms slanting up or, on a light signal, by the light being out."

- id: postupak-guranje-zabranjeno
  type: choice
  about: action
  sign: guranje-zabranjeno
  refs: ["90(1)", "90(4)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Gurate sastav na spuštalicu u Zagrebu Ranžirnom kolodvoru i signal na grbini pokazuje ovo. Što činite?"
    en: "You are pushing a consist up the hump at Zagreb marshalling yard and the signal on the crest shows this. What do you do?"
  right: {hr: "Prestajem gurati i ostajem na mjestu", en: "Stop pushing and stay where I am"}
  wrong:
    - {hr: "Guram sastav malom brzinom", en: "Push the consist at low speed"}
    - {hr: "Guram sastav većom brzinom", en: "Push the consist at higher speed"}
    - {hr: "Stajem i povlačim sastav s grbine", en: "Stop and draw back from the crest"}
  explanation:
    hr: "Tri mirna svjetla u vodoravnom nizu znače »Guranje zabranjeno«. Tek kad trepću, sastav treba i povući s grbine."
    en: "Three steady lights in a horizontal row mean »Guranje zabranjeno«. Only when they flash must the consist also leave the crest."

- id: postupak-gurati-lagano
  type: choice
  about: action
  sign: gurati-lagano
  refs: ["90(5)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Gurate sastav na spuštalicu u Zagrebu Ranžirnom kolodvoru i signal na grbini pokazuje ovo. Što činite?"
    en: "You are pushing a consist up the hump at Zagreb marshalling yard and the signal on the crest shows this. What do you do?"
  right: {hr: "Guram sastav malom brzinom", en: "Push the consist at low speed"}
  wrong:
    - {hr: "Prestajem gurati i ostajem na mjestu", en: "Stop pushing and stay where I am"}
    - {hr: "Guram sastav većom brzinom", en: "Push the consist at higher speed"}
    - {hr: "Stajem i povlačim sastav s grbine", en: "Stop and draw back from the crest"}
  explanation:
    hr: "Tri mirna svjetla u okomitom nizu znače »Gurati lagano«. Za brže guranje ona trepću."
    en: "Three steady lights in a vertical row mean »Gurati lagano«. For faster pushing they flash."

- id: postupak-gurati-brze
  type: choice
  about: action
  sign: gurati-brze
  refs: ["90(6)"]
  roles: [driver, shunter]
  prompt:
    hr: "Gurate sastav na spuštalicu u Zagrebu Ranžirnom kolodvoru i signal na grbini pokazuje ovo. Što činite?"
    en: "You are pushing a consist up the hump at Zagreb marshalling yard and the signal on the crest shows this. What do you do?"
  right: {hr: "Guram sastav većom brzinom", en: "Push the consist at higher speed"}
  wrong:
    - {hr: "Prestajem gurati i ostajem na mjestu", en: "Stop pushing and stay where I am"}
    - {hr: "Guram sastav malom brzinom", en: "Push the consist at low speed"}
    - {hr: "Stajem i povlačim sastav s grbine", en: "Stop and draw back from the crest"}
  explanation:
    hr: "Tri trepćuća svjetla u okomitom nizu znače »Gurati brže«. Za lagano guranje ona svijetle mirno."
    en: "Three flashing lights in a vertical row mean »Gurati brže«. For slow pushing they are steady."

- id: postupak-spustalica-natrag
  type: choice
  about: action
  sign: spustalica-natrag
  refs: ["90(7)", "90(8)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Gurate sastav na spuštalicu u Zagrebu Ranžirnom kolodvoru i signal na grbini pokazuje ovo. Što činite?"
    en: "You are pushing a consist up the hump at Zagreb marshalling yard and the signal on the crest shows this. What do you do?"
  right: {hr: "Stajem i povlačim sastav s grbine", en: "Stop and draw back from the crest"}
  wrong:
    - {hr: "Prestajem gurati i ostajem na mjestu", en: "Stop pushing and stay where I am"}
    - {hr: "Guram sastav malom brzinom", en: "Push the consist at low speed"}
    - {hr: "Guram sastav većom brzinom", en: "Push the consist at higher speed"}
  explanation:
    hr: "Tri trepćuća svjetla u vodoravnom nizu znače »Natrag«: sastav staje i udaljava se s grbine."
    en: "Three flashing lights in a horizontal row mean »Natrag«: the consist stops and moves off the crest."
