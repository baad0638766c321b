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
  right: {hr: "Stajem ispred signala i čekam dopuštenje za nastavak", en: "Stop short of the signal, and wait for permission to go on"}
  wrong:
    - {hr: "Stajem ispred signala i zatim oprezno nastavljam vožnju", en: "Stop short of the signal, and then carry on with caution"}
    - {hr: "Stajem ispred prve skretnice i čekam dopuštenje za nastavak", en: "Stop short of the first switch, and wait for permission to go on"}
    - {hr: "Stajem ispred prve skretnice i zatim oprezno nastavljam vožnju", en: "Stop short of the first switch, and then carry on with caution"}
  explanation:
    hr: "Jedno mirno crveno svjetlo znači »Stoj«. Zabrana počinje kod samog signala, a ne kod skretnice koju on štiti, i kratko je stajanje ne ukida."
    en: "One steady red light is »Stoj«. The ban begins at the signal itself, not at the switch that it protects, and a brief stop does not lift it."

- id: postupak-slobodno
  type: choice
  about: action
  sign: slobodno
  refs: ["6(3)", "6(4)"]
  roles: [driver]
  prompt:
    hr: "Vozite vlak prema jednoznačnom ulaznom signalu koji je u ovisnosti sa skretnicama i pokazuje ovo. Što vam znak govori?"
    en: "You are driving a train towards a one-meaning entry signal that is interlocked with the switches and shows this. What does the aspect tell you?"
  right: {hr: "Preko skretnica vrijedi najveća dopuštena brzina, a o izlaznom signalu ne znam ništa", en: "Maximum permitted speed over the switches, and nothing about the exit signal"}
  wrong:
    - {hr: "Preko skretnica vrijedi najveća dopuštena brzina, a i izlazni signal dopušta vožnju", en: "Maximum permitted speed over the switches, and that the exit signal is clear too"}
    - {hr: "Preko skretnica vrijedi ograničena brzina, a o izlaznom signalu ne znam ništa", en: "Restricted speed over the switches, and nothing about the exit signal"}
    - {hr: "Preko skretnica vrijedi ograničena brzina, a i izlazni signal dopušta vožnju", en: "Restricted speed over the switches, and that the exit signal is clear too"}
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
  right: {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal dopušta punu brzinu", en: "Maximum permitted speed over these switches, and the next main signal allows full speed"}
  wrong:
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal traži zaustavljanje", en: "Maximum permitted speed over these switches, and the next main signal calls for a stop"}
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal traži ograničenu brzinu", en: "Maximum permitted speed over these switches, and the next main signal restricts speed"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal dopušta punu brzinu", en: "Restricted speed over these switches, and the next main signal allows full speed"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal traži zaustavljanje", en: "Restricted speed over these switches, and the next main signal calls for a stop"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal traži ograničenu brzinu", en: "Restricted speed over these switches, and the next main signal restricts speed"}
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
  right: {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal traži zaustavljanje", en: "Maximum permitted speed over these switches, and the next main signal calls for a stop"}
  wrong:
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal dopušta punu brzinu", en: "Maximum permitted speed over these switches, and the next main signal allows full speed"}
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal traži ograničenu brzinu", en: "Maximum permitted speed over these switches, and the next main signal restricts speed"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal dopušta punu brzinu", en: "Restricted speed over these switches, and the next main signal allows full speed"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal traži zaustavljanje", en: "Restricted speed over these switches, and the next main signal calls for a stop"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal traži ograničenu brzinu", en: "Restricted speed over these switches, and the next main signal restricts speed"}
  explanation:
    hr: "Mirno žuto svjetlo, kad je jedino, ne ograničava brzinu preko skretnica, ali najavljuje »Stoj« na sljedećem glavnom signalu."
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
  right: {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal traži ograničenu brzinu", en: "Maximum permitted speed over these switches, and the next main signal restricts speed"}
  wrong:
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal dopušta punu brzinu", en: "Maximum permitted speed over these switches, and the next main signal allows full speed"}
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal traži zaustavljanje", en: "Maximum permitted speed over these switches, and the next main signal calls for a stop"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal dopušta punu brzinu", en: "Restricted speed over these switches, and the next main signal allows full speed"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal traži zaustavljanje", en: "Restricted speed over these switches, and the next main signal calls for a stop"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal traži ograničenu brzinu", en: "Restricted speed over these switches, and the next main signal restricts speed"}
  explanation:
    hr: "Nema trepćućega žutog svjetla, pa na ovim skretnicama nema ograničenja. Trepćuće zeleno najavljuje ga za skretnice iza sljedećega glavnog signala, pa dotad morate usporiti."
    en: "There is no flashing yellow, so these switches have no restriction. The flashing green announces one for the switches beyond the next main signal, so you must have slowed down by then."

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
  right: {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal traži zaustavljanje", en: "Restricted speed over these switches, and the next main signal calls for a stop"}
  wrong:
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal dopušta punu brzinu", en: "Maximum permitted speed over these switches, and the next main signal allows full speed"}
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal traži zaustavljanje", en: "Maximum permitted speed over these switches, and the next main signal calls for a stop"}
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal traži ograničenu brzinu", en: "Maximum permitted speed over these switches, and the next main signal restricts speed"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal dopušta punu brzinu", en: "Restricted speed over these switches, and the next main signal allows full speed"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal traži ograničenu brzinu", en: "Restricted speed over these switches, and the next main signal restricts speed"}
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
  right: {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal dopušta punu brzinu", en: "Restricted speed over these switches, and the next main signal allows full speed"}
  wrong:
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal dopušta punu brzinu", en: "Maximum permitted speed over these switches, and the next main signal allows full speed"}
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal traži zaustavljanje", en: "Maximum permitted speed over these switches, and the next main signal calls for a stop"}
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal traži ograničenu brzinu", en: "Maximum permitted speed over these switches, and the next main signal restricts speed"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal traži zaustavljanje", en: "Restricted speed over these switches, and the next main signal calls for a stop"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal traži ograničenu brzinu", en: "Restricted speed over these switches, and the next main signal restricts speed"}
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
  right: {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal traži ograničenu brzinu", en: "Restricted speed over these switches, and the next main signal restricts speed"}
  wrong:
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal dopušta punu brzinu", en: "Maximum permitted speed over these switches, and the next main signal allows full speed"}
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal traži zaustavljanje", en: "Maximum permitted speed over these switches, and the next main signal calls for a stop"}
    - {hr: "Preko ovih skretnica vrijedi najveća dopuštena brzina, a sljedeći glavni signal traži ograničenu brzinu", en: "Maximum permitted speed over these switches, and the next main signal restricts speed"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal dopušta punu brzinu", en: "Restricted speed over these switches, and the next main signal allows full speed"}
    - {hr: "Preko ovih skretnica vrijedi ograničena brzina, a sljedeći glavni signal traži zaustavljanje", en: "Restricted speed over these switches, and the next main signal calls for a stop"}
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
  right: {hr: "Ograničenom brzinom preko skretnica iza ovog signala, dok ne prođe cijeli vlak", en: "At restricted speed over the switches beyond this signal, until the whole train is through"}
  wrong:
    - {hr: "Ograničenom brzinom preko skretnica iza ovog signala, dok ne prođe čelo vlaka", en: "At restricted speed over the switches beyond this signal, until the train's head is through"}
    - {hr: "Ograničenom brzinom tek iza sljedećega glavnog signala, dok ne prođe cijeli vlak", en: "At restricted speed only beyond the next main signal, until the whole train is through"}
    - {hr: "Ograničenom brzinom tek iza sljedećega glavnog signala, dok ne prođe čelo vlaka", en: "At restricted speed only beyond the next main signal, until the train's head is through"}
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
  right: {hr: "Ograničenom brzinom preko skretnica iza ovog signala, dok ne prođe cijeli vlak", en: "At restricted speed over the switches beyond this signal, until the whole train is through"}
  wrong:
    - {hr: "Ograničenom brzinom preko skretnica iza ovog signala, dok ne prođe čelo vlaka", en: "At restricted speed over the switches beyond this signal, until the train's head is through"}
    - {hr: "Ograničenom brzinom tek iza sljedećega glavnog signala, dok ne prođe cijeli vlak", en: "At restricted speed only beyond the next main signal, until the whole train is through"}
    - {hr: "Ograničenom brzinom tek iza sljedećega glavnog signala, dok ne prođe čelo vlaka", en: "At restricted speed only beyond the next main signal, until the train's head is through"}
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
    hr: "Vozite vlak i približavate se ulaznom signalu s ovim znakom. Što znak traži od vas?"
    en: "You are driving a train towards an entry signal with this aspect. What does the aspect require of you?"
  right: {hr: "Smijem ući, do 20 km/h dok cijeli vlak ne prijeđe skretnice, spreman na zaustavljanje", en: "I may enter, at up to 20 km/h until the whole train is over the switches, ready to stop"}
  wrong:
    - {hr: "Smijem ući, do 20 km/h dok čelo vlaka ne prijeđe skretnice, spreman na zaustavljanje", en: "I may enter, at up to 20 km/h until the train's head is over the switches, ready to stop"}
    - {hr: "Moram stati pa ući, do 20 km/h dok cijeli vlak ne prijeđe skretnice, spreman na zaustavljanje", en: "I must stop, then enter, at up to 20 km/h until the whole train is over the switches, ready to stop"}
    - {hr: "Moram stati pa ući, do 20 km/h dok čelo vlaka ne prijeđe skretnice, spreman na zaustavljanje", en: "I must stop, then enter, at up to 20 km/h until the train's head is over the switches, ready to stop"}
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
  right: {hr: "Kočim da mogu stati ispred glavnog signala", en: "Brake so that I can stop short of the main signal"}
  wrong:
    - {hr: "Kočim da stanem već ispred ovog signala i ondje čekam", en: "Brake to stop short of this very signal, and wait there"}
    - {hr: "Usporavam za ograničenje iza glavnog signala", en: "Slow down for a restriction beyond the main signal"}
    - {hr: "Usporavam za ograničenje već od ovog signala", en: "Slow down for a restriction from this signal"}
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
  right: {hr: "Usporavam za ograničenje iza glavnog signala", en: "Slow down for a restriction beyond the main signal"}
  wrong:
    - {hr: "Kočim da mogu stati ispred glavnog signala", en: "Brake so that I can stop short of the main signal"}
    - {hr: "Kočim da stanem već ispred ovog signala i ondje čekam", en: "Brake to stop short of this very signal, and wait there"}
    - {hr: "Usporavam za ograničenje već od ovog signala", en: "Slow down for a restriction from this signal"}
  explanation:
    hr: "Trepćuće zeleno svjetlo najavljuje ograničenu brzinu. Predsignal sam ništa ne ograničava: daje vam put za kočenje do skretnica iza glavnog signala."
    en: "A flashing green announces restricted speed. The distant signal restricts nothing itself: it gives you room to brake for the switches beyond the main signal."

- id: postupak-glavni-signal-signalizira-stoj
  type: choice
  about: action
  sign: glavni-signal-signalizira-stoj
  refs: ["12(1)", "12(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i u zavoju, odakle se pruga ne vidi daleko, nailazite na ovaj znak. Što činite?"
    en: "You are driving a train, and come to this aspect on a curve that hides the line ahead. What do you do?"
  right: {hr: "Kočim da mogu stati ispred glavnog signala", en: "Brake so that I can stop short of the main signal"}
  wrong:
    - {hr: "Kočim da stanem već ispred ovog signala i ondje čekam", en: "Brake to stop short of this very signal, and wait there"}
    - {hr: "Usporavam za ograničenje iza glavnog signala", en: "Slow down for a restriction beyond the main signal"}
    - {hr: "Usporavam za ograničenje već od ovog signala", en: "Slow down for a restriction from this signal"}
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
    hr: "Vozite vlak i u zavoju, odakle se pruga ne vidi daleko, nailazite na ovaj znak. Što činite?"
    en: "You are driving a train, and come to this aspect on a curve that hides the line ahead. What do you do?"
  right: {hr: "Usporavam za ograničenje iza glavnog signala", en: "Slow down for a restriction beyond the main signal"}
  wrong:
    - {hr: "Kočim da mogu stati ispred glavnog signala", en: "Brake so that I can stop short of the main signal"}
    - {hr: "Kočim da stanem već ispred ovog signala i ondje čekam", en: "Brake to stop short of this very signal, and wait there"}
    - {hr: "Usporavam za ograničenje već od ovog signala", en: "Slow down for a restriction from this signal"}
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
  right: {hr: "Broj množim s 10 i tu brzinu ne prelazim dok je vlak na ulaznim skretnicama", en: "Multiply the number by 10, and go no faster while the train is on the entry switches"}
  wrong:
    - {hr: "Broj množim s 10 i tu brzinu ne prelazim dok je vlak na izlaznim skretnicama", en: "Multiply the number by 10, and go no faster while the train is on the exit switches"}
    - {hr: "Broj množim s 5 i tu brzinu ne prelazim dok je vlak na ulaznim skretnicama", en: "Multiply the number by 5, and go no faster while the train is on the entry switches"}
    - {hr: "Broj množim s 5 i tu brzinu ne prelazim dok je vlak na izlaznim skretnicama", en: "Multiply the number by 5, and go no faster while the train is on the exit switches"}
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
    hr: "Na kolodvorskom kolosijeku signal pokazuje ovaj znak. Tko ispred njega mora stati?"
    en: "A signal on a station track shows this aspect. Who must stop short of it?"
  right: {hr: "Kako vlak, tako i manevarski sastav", en: "Both a train and a shunting consist"}
  wrong:
    - {hr: "Samo vlak, ali ne i manevarski sastav", en: "A train, but not a shunting consist"}
    - {hr: "Samo manevarski sastav, ali ne i vlak", en: "A shunting consist, but not a train"}
    - {hr: "Ni vlak ni manevarski sastav", en: "Neither a train nor a shunting consist"}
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
    hr: "Dvije nezakvačene lokomotive manevriraju bez pratitelja i čekaju jedna za drugom. Signal pred njima pokaže ovo. Što slijedi?"
    en: "Two uncoupled locomotives are shunting unaccompanied, and wait one behind the other. The signal in front of them changes to this. What follows?"
  right: {hr: "Kreće samo prva, bez ikakva drugog znaka", en: "Only the first moves off, with no further sign"}
  wrong:
    - {hr: "Kreće samo prva, ali tek na ručni znak", en: "Only the first moves off, but only on a hand sign"}
    - {hr: "Kreću obje redom, bez ikakva drugog znaka", en: "Both move off in turn, with no further sign"}
    - {hr: "Kreću obje redom, ali tek na ručni znak", en: "Both move off in turn, but only on a hand sign"}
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
  right: {hr: "Stajem ispred njega: moja je vožnja opozvana", en: "Stop short of it: my movement is cancelled"}
  wrong:
    - {hr: "Stajem ispred njega: najprije prolazi vlak, a dopuštenje mi ostaje", en: "Stop short of it: a train goes first, and my permission stands"}
    - {hr: "Prolazim: zabrana vrijedi tek za sljedeću vožnju", en: "Pass it: the ban is for the next movement"}
    - {hr: "Prolazim: signal se sam zatvorio, a dopuštenje mi ostaje", en: "Pass it: it went back by itself, and my permission stands"}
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
  right: {hr: "Krećem odmah, a dopuštenje vrijedi za jednu vožnju", en: "Move off at once; the permission is good for one movement"}
  wrong:
    - {hr: "Krećem odmah, a dopuštenje vrijedi dok svjetlo svijetli, i za više vožnji", en: "Move off at once; the permission is good for several movements while lit"}
    - {hr: "Krećem tek na ručni znak, a dopuštenje vrijedi za jednu vožnju", en: "Move off only on a hand sign; the permission is good for one movement"}
    - {hr: "Krećem tek na ručni znak, a dopuštenje vrijedi dok svjetlo svijetli, i za više vožnji", en: "Move off only on a hand sign; the permission is good for several movements while lit"}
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
    hr: "Manevrirate električnom lokomotivom i nisko uz kolosijek, kod iskliznice, vidite ovaj znak. Što činite?"
    en: "You are shunting with an electric locomotive, and see this sign low beside the track, at a derailer. What do you do?"
  right: {hr: "Ne smijem dalje, ni sa spuštenim oduzimačem", en: "I may not go on, even with the pantograph down"}
  wrong:
    - {hr: "Smijem dalje, ali sa spuštenim oduzimačem", en: "I may go on, but with the pantograph down"}
    - {hr: "Smijem dalje, jer je iskliznica skinuta s tračnice", en: "I may go on, as the derailer is off the rail"}
    - {hr: "Ne smijem dalje dok ne zasvijetli zeleno", en: "I may not go on until a green light shows"}
  explanation:
    hr: "Prazna plava ploča s bijelim rubom znači »Manevriranje zabranjeno«, za svako vozilo. Signali za elektrovuču slični su joj, ali nose bijeli lik. Za dopuštenu vožnju signal iskliznice nema znaka."
    en: "A plain blue plate with a white rim is »Manevriranje zabranjeno«, for any vehicle. Electric traction signals look like it, but bear a white symbol. A derailer signal has no sign for a permitted movement."

- id: postupak-okretnica-manevriranje-zabranjeno
  type: choice
  about: action
  sign: okretnica-manevriranje-zabranjeno
  refs: ["25(1)", "25(2)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Lokomotivom se približavate okretnici i njezin signal pokazuje ovo. Što taj znak određuje?"
    en: "You are bringing a locomotive up to a turntable and its signal shows this. What does the sign lay down?"
  right: {hr: "Zabranjuje vožnju i na okretnicu i s nje", en: "It forbids moving both on to the turntable and off it"}
  wrong:
    - {hr: "Zabranjuje vožnju na okretnicu, a za silazak ne vrijedi", en: "It forbids moving on to the turntable, and does not cover leaving"}
    - {hr: "Dopušta vožnju i na okretnicu i s nje", en: "It allows moving both on to the turntable and off it"}
    - {hr: "Dopušta vožnju na okretnicu, a za silazak ne vrijedi", en: "It allows moving on to the turntable, and does not cover leaving"}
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
    hr: "Lokomotivom se približavate okretnici i njezin signal pokazuje ovo. Što taj znak određuje?"
    en: "You are bringing a locomotive up to a turntable and its signal shows this. What does the sign lay down?"
  right: {hr: "Dopušta vožnju i na okretnicu i s nje", en: "It allows moving both on to the turntable and off it"}
  wrong:
    - {hr: "Zabranjuje vožnju i na okretnicu i s nje", en: "It forbids moving both on to the turntable and off it"}
    - {hr: "Zabranjuje vožnju na okretnicu, a za silazak ne vrijedi", en: "It forbids moving on to the turntable, and does not cover leaving"}
    - {hr: "Dopušta vožnju na okretnicu, a za silazak ne vrijedi", en: "It allows moving on to the turntable, and does not cover leaving"}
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
    hr: "Pri redovnom manevriranju izvlačite sastav prema otvorenoj pruzi i nailazite na ovaj znak. Dokle smijete?"
    en: "In regular shunting you are drawing a consist out towards the open line and come to this sign. How far may you go?"
  right: {hr: "Do ovog znaka, koji ne smije proći nijedno vozilo", en: "Up to this sign, which no vehicle at all may pass"}
  wrong:
    - {hr: "Do ovog znaka, koji smije proći samo lokomotiva", en: "Up to this sign, which only the locomotive may pass"}
    - {hr: "Do ulaznog signala, koji ne smije proći nijedno vozilo", en: "Up to the entry signal, which no vehicle at all may pass"}
    - {hr: "Do ulaznog signala, koji smije proći samo lokomotiva", en: "Up to the entry signal, which only the locomotive may pass"}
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
    hr: "Morate zaustaviti sastav na kolosijeku koji se pred vama spaja sa susjednim. Između kolosijeka vidite ovo. Gdje najdalje smijete stati?"
    en: "You have to stop a consist on a track that joins the next one ahead of you. You see this between the tracks. What is the furthest that you may stop?"
  right: {hr: "Tako da prvo vozilo stane tik ispred znaka", en: "With the first vehicle just short of the sign"}
  wrong:
    - {hr: "Tako da prvo vozilo stane tik iza znaka", en: "With the first vehicle just beyond the sign"}
    - {hr: "Tako da posljednje vozilo stane tik ispred znaka", en: "With the last vehicle just short of the sign"}
    - {hr: "Tako da posljednje vozilo stane tik iza znaka", en: "With the last vehicle just beyond the sign"}
  explanation:
    hr: "Međnik pokazuje dokle vozila smiju stajati, pa ispred njega mora ostati cijeli sastav. Već prvo vozilo koje ga prijeđe ugrožava vožnju susjednim kolosijekom."
    en: "The fouling point marker shows how far vehicles may stand, so the whole consist must stay short of it. Even the first vehicle beyond it endangers movements on the next track."

- id: postupak-granica-odsjeka
  type: choice
  about: action
  sign: granica-odsjeka
  refs: ["31(2)", "31(3)"]
  roles: [driver, shunter]
  prompt:
    hr: "Manevarskim sastavom prešli ste skretnicu koju sada treba prebaciti. Uz kolosijek kod skretnice vidite ovo. Što je potrebno da bi se mogla prebaciti?"
    en: "Your shunting consist has run over a switch that now has to be moved. You see this beside the track at the switch. What is needed before it can be moved?"
  right: {hr: "Cijeli sastav mora osloboditi označeno mjesto", en: "The whole consist must clear the marked spot"}
  wrong:
    - {hr: "Cijeli sastav mora zauzeti označeno mjesto", en: "The whole consist must occupy the marked spot"}
    - {hr: "Samo lokomotiva mora osloboditi označeno mjesto", en: "Only the locomotive must clear the marked spot"}
    - {hr: "Samo lokomotiva mora zauzeti označeno mjesto", en: "Only the locomotive must occupy the marked spot"}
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
  right: {hr: "Stajem ispred njega jer dalje nema tračnica", en: "Stop short of it, as there are no rails beyond it"}
  wrong:
    - {hr: "Stajem ispred njega dok se ne okrene na drugi znak", en: "Stop short of it until it turns to another sign"}
    - {hr: "Prolazim ga jer ondje završava samo vozni vod", en: "Pass it, as only the overhead line ends there"}
    - {hr: "Prolazim ga jer pokazuje položaj križne skretnice", en: "Pass it, as it shows how a double slip is set"}
  explanation:
    hr: "Dva bijela polukruga na crnoj ploči znače »Kraj krnjeg kolosijeka«. Iza njega nema kolosijeka, pa svako dopuštenje za vožnju ondje prestaje."
    en: "Two white half-discs on a black plate are »Kraj krnjeg kolosijeka«. There is no track beyond it, so every permission to move ends there."

- id: postupak-ploca-ocekuj-ogranicenje-brzine
  type: choice
  about: action
  sign: ploca-ocekuj-ogranicenje-brzine
  refs: ["34(1)", "34(7)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i nailazite na ovaj znak. Na njemu je broj koji vrijedi za vaš vlak i za prugu kojom nastavljate. Kako ga čitate?"
    en: "You are driving a train and come to this sign. It bears a number that applies to your train and to the line you are taking. How do you read it?"
  right: {hr: "Kao brzinu u km/h koja vrijedi od sljedeće, početne ploče", en: "As a speed in km/h that applies from the start board ahead"}
  wrong:
    - {hr: "Kao brzinu u km/h koja vrijedi već od mjesta ove ploče", en: "As a speed in km/h that applies right from this board on"}
    - {hr: "Kao brzinu u desecima km/h koja vrijedi od sljedeće, početne ploče", en: "As a speed in tens of km/h that applies from the start board ahead"}
    - {hr: "Kao brzinu u desecima km/h koja vrijedi već od mjesta ove ploče", en: "As a speed in tens of km/h that applies right from this board on"}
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
  right: {hr: "Najavljenu brzinu moram imati kad do nje stigne čelo vlaka", en: "I must be at the announced speed when the train's head reaches it"}
  wrong:
    - {hr: "Najavljenu brzinu moram imati tek kad je prođe cijeli vlak", en: "I must be at the announced speed only once the whole train is past it"}
    - {hr: "Za stajalište moram početi kočiti kad do nje stigne čelo vlaka", en: "I must start braking for a halt when the train's head reaches it"}
    - {hr: "Za stajalište moram početi kočiti tek kad je prođe cijeli vlak", en: "I must start braking for a halt only once the whole train is past it"}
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
    hr: "Vozite vlak ograničenom brzinom i stižete do ove ploče. Kada najranije smijete ubrzati?"
    en: "You are driving a train at restricted speed and reach this board. What is the earliest that you may accelerate?"
  right: {hr: "Kad posljednje vozilo prođe to mjesto", en: "Once the last vehicle has passed that spot"}
  wrong:
    - {hr: "Kad posljednje vozilo prođe sljedeću ploču", en: "Once the last vehicle has passed the next board"}
    - {hr: "Kad čelo vlaka prođe to mjesto", en: "Once the train's head has passed that spot"}
    - {hr: "Kad čelo vlaka prođe sljedeću ploču", en: "Once the train's head has passed the next board"}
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
    hr: "Vlakom ste prošli uključnu točku prijelaza i kontrolni signal pokazuje ovo. Što to traži od vas?"
    en: "Your train has passed a level crossing's switch-on point and the control signal shows this. What does that require of you?"
  right: {hr: "Ne moram stati, ali moram prijeći prijelaz u određenom vremenu", en: "I need not stop, but must pass the crossing within a set time"}
  wrong:
    - {hr: "Ne moram stati, ali moram ponavljati »Pazi« sve do prijelaza", en: "I need not stop, but must repeat »Pazi« up to the crossing"}
    - {hr: "Moram dati »Pazi« i zaustaviti vlak ispred prijelaza", en: "I must sound »Pazi« and stop short of the crossing"}
    - {hr: "Moram zaustaviti vlak već ovdje i čekati dopuštenje", en: "I must stop the train right here and wait for permission"}
  explanation:
    hr: "Trepćuće bijelo svjetlo iznad žutoga javlja da uređaj radi. Put preko prijelaza slobodan je ako ga prođete u određenom vremenu."
    en: "A flashing white above the yellow tells you that the equipment works. The way over the crossing is clear if you pass it within the set time."

- id: postupak-prijelaz-neispravan
  type: choice
  about: action
  sign: prijelaz-neispravan
  refs: ["36(2)", "37(4)", "38(2)", "59(1)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vlakom ste prošli uključnu točku prijelaza i kontrolni signal pokazuje ovo. Što to traži od vas?"
    en: "Your train has passed a level crossing's switch-on point and the control signal shows this. What does that require of you?"
  right: {hr: "Moram dati »Pazi« i zaustaviti vlak ispred prijelaza", en: "I must sound »Pazi« and stop short of the crossing"}
  wrong:
    - {hr: "Ne moram stati, ali moram prijeći prijelaz u određenom vremenu", en: "I need not stop, but must pass the crossing within a set time"}
    - {hr: "Ne moram stati, ali moram ponavljati »Pazi« sve do prijelaza", en: "I need not stop, but must repeat »Pazi« up to the crossing"}
    - {hr: "Moram zaustaviti vlak već ovdje i čekati dopuštenje", en: "I must stop the train right here and wait for permission"}
  explanation:
    hr: "Žuto svjetlo bez bijeloga javlja kvar, pa je prijelaz neosiguran (čl. 37.). Ispred prijelaza s neispravnim uređajem Pravilnik predviđa zaustavljanje (čl. 38.) i znak »Pazi« (čl. 59.). Sama sirena dovoljna je tek na prijelazu koji uređaja uopće nema. Kako se nastavlja, određuju prometni propisi i pravila vaše tvrtke."
    en: "Yellow without white reports a failure, so the crossing is unprotected (art. 37). Where the equipment has failed, the rulebook provides for a stop short of the crossing (art. 38) and for »Pazi« (art. 59). The horn alone is for a crossing that has no equipment at all. The traffic rules and your company's rules say how you go on."

- id: postupak-prijelaz-ispravan-vise-prijelaza
  type: choice
  about: action
  sign: prijelaz-ispravan-vise-prijelaza
  refs: ["36(1)", "36(3)", "37(3)", "37(5)"]
  roles: [driver]
  prompt:
    hr: "Vlakom ste prošli uključnu točku i kontrolni signal pokazuje ovo. Što doznajete?"
    en: "Your train has passed a switch-on point and the control signal shows this. What do you learn?"
  right: {hr: "Uređaj radi, a broj kaže za koliko prijelaza to vrijedi", en: "The equipment works, and the number gives how many crossings that covers"}
  wrong:
    - {hr: "Uređaj radi, a broj kaže koliko je minuta do prijelaza", en: "The equipment works, and the number gives the minutes to the crossing"}
    - {hr: "Uređaj ne radi, a broj kaže za koliko prijelaza to vrijedi", en: "The equipment has failed, and the number gives how many crossings that covers"}
    - {hr: "Uređaj ne radi, a broj kaže koliko je minuta do prijelaza", en: "The equipment has failed, and the number gives the minutes to the crossing"}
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
    hr: "Vlakom ste prošli uključnu točku i kontrolni signal pokazuje ovo. Što doznajete?"
    en: "Your train has passed a switch-on point and the control signal shows this. What do you learn?"
  right: {hr: "Uređaj radi, a do prijelaza ima manje od zaustavnog puta", en: "The equipment works, and the crossing is less than braking distance away"}
  wrong:
    - {hr: "Uređaj radi, a do prijelaza ima više od zaustavnog puta", en: "The equipment works, and the crossing is more than braking distance away"}
    - {hr: "Uređaj ne radi, a do prijelaza ima manje od zaustavnog puta", en: "The equipment has failed, and the crossing is less than braking distance away"}
    - {hr: "Uređaj ne radi, a do prijelaza ima više od zaustavnog puta", en: "The equipment has failed, and the crossing is more than braking distance away"}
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
    hr: "Vozite vlak otvorenom prugom i prolazite pokraj ovog znaka. Što on traži od vas?"
    en: "You are driving a train on the open line and pass this sign. What does it require of you?"
  right: {hr: "Da na sljedećem signalu provjerim radi li uređaj prijelaza", en: "To check at the next signal whether the crossing equipment works"}
  wrong:
    - {hr: "Da na sljedećem predsignalu provjerim smijem li u kolodvor", en: "To check at the next distant signal whether I may enter the station"}
    - {hr: "Da odavde kočim kako bi vlak stao ispred prijelaza", en: "To brake from here so that the train stops short of the crossing"}
    - {hr: "Da odavde ponavljam »Pazi« jer prijelaz nema nikakva uređaja", en: "To repeat »Pazi« from here, as the crossing has no equipment"}
  explanation:
    hr: "Bijeli rombovi označavaju uključnu točku iza koje slijedi kontrolni signal, pa ga morate motriti. Ne javi li da je uređaj ispravan, prijelaz je neosiguran: dajete »Pazi« i stajete ispred prijelaza (čl. 38. i 59.)."
    en: "White diamonds mark a switch-on point that a control signal follows, so you must watch it. Unless it shows that the equipment works, the crossing is unprotected: you sound »Pazi« and stop short of the crossing (art. 38 and 59)."

- id: postupak-ukljucna-tocka-s-daljinskom-kontrolom
  type: choice
  about: action
  sign: ukljucna-tocka-s-daljinskom-kontrolom
  refs: ["37(7)", "37(9)", "35(3)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak otvorenom prugom i prolazite pokraj ovog znaka. Što vrijedi za prijelaz pred vama?"
    en: "You are driving a train on the open line and pass this sign. What holds for the crossing ahead?"
  right: {hr: "Uređaj nadziru iz službenog mjesta, a prijelaz je osiguran samo određeno vrijeme", en: "A staffed post monitors its equipment, and it is protected only for a set time"}
  wrong:
    - {hr: "Uređaj nadziru iz službenog mjesta, a prijelaz je osiguran sve dok ga ne prođem", en: "A staffed post monitors its equipment, and it is protected until I have passed it"}
    - {hr: "Uređaj provjeravam na kontrolnom signalu, a prijelaz je osiguran samo određeno vrijeme", en: "I check its equipment at a control signal, and it is protected only for a set time"}
    - {hr: "Uređaj provjeravam na kontrolnom signalu, a prijelaz je osiguran sve dok ga ne prođem", en: "I check its equipment at a control signal, and it is protected until I have passed it"}
  explanation:
    hr: "Crveni romb označava uključnu točku uređaja koji se nadzire daljinski, bez kontrolnog signala. Ne prođete li prijelaz u određenom vremenu, on vrijedi kao neosiguran."
    en: "A red diamond marks the switch-on point of remotely monitored equipment, with no control signal. If you do not pass the crossing within the set time, it counts as unprotected."

- id: postupak-pocetak-zaustavnog-puta
  type: choice
  about: action
  sign: pocetak-zaustavnog-puta
  refs: ["38(1)", "38(2)", "59(1)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Obaviješteni ste da je uređaj na sljedećem prijelazu neispravan. Vlakom stižete do ovog signala. Što činite?"
    en: "You have been told that the equipment at the next level crossing is faulty. Your train reaches this signal. What do you do?"
  right: {hr: "Odavde kočim da stanem ispred prijelaza, uz znak »Pazi«", en: "Start braking here, stop short of the crossing and sound »Pazi«"}
  wrong:
    - {hr: "Ovdje već moram stajati, a prije nastavka vožnje dajem »Pazi«", en: "Be at a stand here already, and sound »Pazi« before going on"}
    - {hr: "Odavde ponavljam »Pazi«, a prijelaz prelazim bez kočenja", en: "Start sounding »Pazi« here, and take the crossing without braking"}
    - {hr: "Ovdje počinjem motriti kontrolni signal i po njemu odlučujem", en: "Start watching for the control signal here, and go by what it shows"}
  explanation:
    hr: "Crveni vrh označava mjesto od kojega do prijelaza ostaje zaustavni put. Kad uređaj ne radi, tu počinje kočenje do zaustavljanja. Znak »Pazi« obvezan je, ali ne zamjenjuje zaustavljanje."
    en: "The red top marks the spot that is braking distance from the crossing. When the equipment has failed, braking to a stop begins here. »Pazi« is required too, but does not replace the stop."

- id: postupak-pripremi-se-za-spustanje-oduzimaca
  type: choice
  about: action
  sign: pripremi-se-za-spustanje-oduzimaca
  refs: ["41(2)", "41(3)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite električnu lokomotivu i uz prugu nailazite na ovaj signal. Što on nalaže?"
    en: "You are driving an electric locomotive and come to this lineside signal. What does it order?"
  right: {hr: "Tek se pripremam za vožnju sa spuštenim oduzimačem struje", en: "I only get ready to run with the pantograph down"}
  wrong:
    - {hr: "Odavde moram voziti sa spuštenim oduzimačem struje", en: "From here I must run with the pantograph down"}
    - {hr: "Odavde moram voziti s isključenim glavnim prekidačem", en: "From here I must run with the main breaker open"}
    - {hr: "Tek se pripremam za vožnju s isključenim glavnim prekidačem", en: "I only get ready to run with the main breaker open"}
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
    hr: "Vozite električnu lokomotivu i uz prugu nailazite na ovaj signal. Što on nalaže?"
    en: "You are driving an electric locomotive and come to this lineside signal. What does it order?"
  right: {hr: "Odavde moram voziti sa spuštenim oduzimačem struje", en: "From here I must run with the pantograph down"}
  wrong:
    - {hr: "Odavde moram voziti s isključenim prekidačem, bez spuštanja oduzimača", en: "From here I must run with the breaker open, pantograph up"}
    - {hr: "Tek se pripremam za vožnju sa spuštenim oduzimačem struje", en: "I only get ready to run with the pantograph down"}
    - {hr: "Tek se pripremam za vožnju s isključenim prekidačem, bez spuštanja oduzimača", en: "I only get ready to run with the breaker open, pantograph up"}
  explanation:
    hr: "Jedna vodoravna crta znači »Spusti oduzimač struje«: tu počinje vod pod kojim oduzimač mora biti spušten. Pripremni znak ima dvije pomaknute crte, a isključen prekidač ne zamjenjuje spuštanje."
    en: "One horizontal bar is »Spusti oduzimač struje«: here begins the wire under which the pantograph must be down. The preparatory sign has two offset bars, and an open breaker is no substitute for lowering."

- id: postupak-voznja-s-jednim-oduzimacem
  type: choice
  about: action
  sign: voznja-s-jednim-oduzimacem
  refs: ["41(6)", "41(9)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite dvije spregnute elektromotorne garniture. Oduzimače struje možete podići ili spustiti samo na objema zajedno. Nailazite na ovaj signal. Što on traži?"
    en: "You are driving two coupled electric multiple units, whose pantographs can only be raised or lowered together. You come to this signal. What does it require?"
  right: {hr: "Spuštam sve, pa dalje vozim bez ijednoga podignutog", en: "Lower them all, and run on without a single one raised"}
  wrong:
    - {hr: "Ostavljam po jedan podignut na svakoj garnituri", en: "Leave one pantograph up on each of the units"}
    - {hr: "Ostavljam ih podignute, uz isključen prekidač", en: "Leave them up, with the breaker open"}
    - {hr: "Spuštam sve, stajem i tražim pomoćnu lokomotivu", en: "Lower them all, stop and ask for a rescue locomotive"}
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
    hr: "Vozite električnu lokomotivu i uz prugu nailazite na ovaj signal. Što on određuje?"
    en: "You are driving an electric locomotive and come to this lineside signal. What does it lay down?"
  right: {hr: "Ovdje prestaje obveza vožnje sa spuštenim oduzimačem struje", en: "This is the end of the stretch to be run with the pantograph down"}
  wrong:
    - {hr: "Ovdje prestaje obveza vožnje s isključenim glavnim prekidačem", en: "This is the end of the stretch to be run with the main breaker open"}
    - {hr: "Ovdje počinje obveza vožnje sa spuštenim oduzimačem struje", en: "This is the start of the stretch to be run with the pantograph down"}
    - {hr: "Ovdje počinje obveza vožnje s isključenim glavnim prekidačem", en: "This is the start of the stretch to be run with the main breaker open"}
  explanation:
    hr: "Uspravna crta znači »Podigni oduzimač struje«: odavde on smije biti gore. Crta prati oduzimač, pa je vodoravna za spuštanje. Znakovi za isključenje i uključenje prekidača imaju oblik slova U."
    en: "An upright bar is »Podigni oduzimač struje«: from here it may be up. The bar mimics the pantograph, so it lies flat for lowering. The signs for opening and closing the breaker are shaped like a U."

- id: postupak-pripremi-se-za-iskljucenje-prekidaca
  type: choice
  about: action
  sign: pripremi-se-za-iskljucenje-prekidaca
  refs: ["42(2)", "42(3)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite električnu lokomotivu i uz prugu nailazite na ovaj signal. Što on nalaže?"
    en: "You are driving an electric locomotive and come to this lineside signal. What does it order?"
  right: {hr: "Tek se pripremam za vožnju s isključenim glavnim prekidačem", en: "I only get ready to run with the main breaker open"}
  wrong:
    - {hr: "Odavde moram voziti sa spuštenim oduzimačem struje", en: "From here I must run with the pantograph down"}
    - {hr: "Odavde moram voziti s isključenim glavnim prekidačem", en: "From here I must run with the main breaker open"}
    - {hr: "Tek se pripremam za vožnju sa spuštenim oduzimačem struje", en: "I only get ready to run with the pantograph down"}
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
    hr: "Vozite električnu lokomotivu i uz prugu nailazite na ovaj signal. Što on nalaže?"
    en: "You are driving an electric locomotive and come to this lineside signal. What does it order?"
  right: {hr: "Odavde moram voziti s isključenim glavnim prekidačem", en: "From here I must run with the main breaker open"}
  wrong:
    - {hr: "Odavde moram voziti sa spuštenim oduzimačem struje", en: "From here I must run with the pantograph down"}
    - {hr: "Tek se pripremam za vožnju sa spuštenim oduzimačem struje", en: "I only get ready to run with the pantograph down"}
    - {hr: "Tek se pripremam za vožnju s isključenim glavnim prekidačem", en: "I only get ready to run with the main breaker open"}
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
    hr: "Vozite električnu lokomotivu i uz prugu nailazite na ovaj signal. Što on određuje?"
    en: "You are driving an electric locomotive and come to this lineside signal. What does it lay down?"
  right: {hr: "Ovdje prestaje obveza vožnje s isključenim glavnim prekidačem", en: "This is the end of the stretch to be run with the main breaker open"}
  wrong:
    - {hr: "Ovdje prestaje obveza vožnje sa spuštenim oduzimačem struje", en: "This is the end of the stretch to be run with the pantograph down"}
    - {hr: "Ovdje počinje obveza vožnje sa spuštenim oduzimačem struje", en: "This is the start of the stretch to be run with the pantograph down"}
    - {hr: "Ovdje počinje obveza vožnje s isključenim glavnim prekidačem", en: "This is the start of the stretch to be run with the main breaker open"}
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
    hr: "Vozite električnu lokomotivu i nailazite na ovaj signal. Što on zabranjuje?"
    en: "You are driving an electric locomotive and come to this signal. What does it forbid?"
  right: {hr: "Vožnju s podignutim oduzimačem, i uz isključen prekidač", en: "Passing with a pantograph up, even with the breaker open"}
  wrong:
    - {hr: "Vožnju s podignutim oduzimačem, osim uz isključen prekidač", en: "Passing with a pantograph up, unless the breaker is open"}
    - {hr: "Vožnju svakoga električnog vozila, i kad ga vuče dizelsko", en: "Passing with any electric vehicle, even one hauled by a diesel"}
    - {hr: "Vožnju svakoga električnog vozila, osim pri manevriranju", en: "Passing with any electric vehicle, unless shunting"}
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
  right: {hr: "Na kolosijek koji vodi u pravac", en: "On to the track straight ahead"}
  wrong:
    - {hr: "Na kolosijek koji skreće udesno", en: "On to the track to the right"}
    - {hr: "Na kolosijek koji skreće ulijevo", en: "On to the track to the left"}
    - {hr: "Ni na jedan od tih kolosijeka", en: "On to any of the tracks beyond"}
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
    - {hr: "Na kolosijek u pravcu, na koji pokazuje vrh ploče", en: "On to the straight track, where the plate's tip points"}
    - {hr: "Ni u pravac ni u skretanje", en: "Either straight on or on to the branch"}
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
    hr: "Trebate raditi na skupini putničkih vagona, a na njezinu kraju, u visini odbojnika, vidite ovaj signal. Što on zabranjuje?"
    en: "You are to work on a group of coaches, and see this signal at buffer height on its end. What does it forbid?"
  right: {hr: "Razdvajanje i priključivanje električnih kabela, ali ne i ulazak u vagone", en: "Parting and connecting electric cables, but not boarding"}
  wrong:
    - {hr: "Razdvajanje i priključivanje električnih kabela, kao i svaki ulazak u vagone", en: "Parting and connecting electric cables, and any boarding as well"}
    - {hr: "Pomicanje vagona i kvačenje drugih vozila, ali ne i ulazak u vagone", en: "Moving the coaches and coupling others, but not boarding"}
    - {hr: "Pomicanje vagona i kvačenje drugih vozila, kao i svaki ulazak u vagone", en: "Moving the coaches and coupling others, and any boarding as well"}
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
  right: {hr: "Na prvom vozilu u smjeru vožnje, kad lokomotiva gura vlak", en: "On the first vehicle in the direction of travel, when the locomotive pushes the train"}
  wrong:
    - {hr: "Na prvom vozilu u smjeru vožnje, kad lokomotiva vuče vlak", en: "On the first vehicle in the direction of travel, when the locomotive hauls the train"}
    - {hr: "Na posljednjem vozilu u smjeru vožnje, kad lokomotiva gura vlak", en: "On the last vehicle in the direction of travel, when the locomotive pushes the train"}
    - {hr: "Na posljednjem vozilu u smjeru vožnje, kad lokomotiva vuče vlak", en: "On the last vehicle in the direction of travel, when the locomotive hauls the train"}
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
  right: {hr: "Staju uz vlak i pozivaju putnike da uđu", en: "Stand beside the train and call the passengers aboard"}
  wrong:
    - {hr: "Staju uz vlak i zatvaraju sva vrata", en: "Stand beside the train and close all of its doors"}
    - {hr: "Ulaze u vlak i pozivaju putnike da uđu", en: "Board the train and call the passengers aboard"}
    - {hr: "Ulaze u vlak i zatvaraju sva vrata", en: "Board the train and close all of its doors"}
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
    hr: "Vi ste strojovođa vlaka koji stoji uz peron, a izlazni signal dopušta vožnju. Prometnik vlakova, koji otprema vlak, daje ovaj znak. Što činite?"
    en: "You are the driver of a train standing at a platform, and the exit signal is clear. The dispatcher, who is dispatching the train, gives this sign. What do you do?"
  right: {hr: "Još stojim i očekujem zapovijed za polazak", en: "Stay put and expect the order to leave"}
  wrong:
    - {hr: "Još stojim i zakočujem vlak radi probe kočenja", en: "Stay put and apply the brakes for a brake test"}
    - {hr: "Pokrećem vlak jer je to zapovijed za polazak", en: "Start the train, as this is the order to leave"}
    - {hr: "Pokrećem vlak, ali samo do izlaznog signala", en: "Start the train, but only up to the exit signal"}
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
    hr: "Vi ste prometnik vlakova i otpremate vlak kojemu izlazni signal dopušta vožnju. Na vaš dugi zvižduk vlakopratitelji redom odgovaraju ovako. Koji znak sada dajete?"
    en: "You are the dispatcher, sending off a train whose exit signal is clear. The crew answer your long whistle one after another like this. Which sign do you give now?"
  right: {hr: "»Polazak«", en: "»Polazak«"}
  wrong:
    - {hr: "»Na mjesta«", en: "»Na mjesta«"}
    - {hr: "»Prolazak slobodan«", en: "»Prolazak slobodan«"}
    - {hr: "»Priprema za polazak«", en: "»Priprema za polazak«"}
    - {hr: "»Stoj«", en: "»Stoj«"}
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
    hr: "Vaš i susjedni vlak spremni su krenuti. Prometnik vlakova daje ovaj znak, ali niste sigurni kojemu vlaku. Što vrijedi?"
    en: "Your train and the one beside it are both ready to leave. The dispatcher gives this sign, but you are not sure to which train. What applies?"
  right: {hr: "To je zapovijed za polazak, ali zbog sumnje ne krećem", en: "It is the order to leave, but being in doubt I stay"}
  wrong:
    - {hr: "To je zapovijed za polazak, pa uz slobodan izlaz krećem", en: "It is the order to leave, so with the exit clear I go"}
    - {hr: "To je tek priprema za polazak, pa ni bez sumnje ne krećem", en: "It is only the call to get ready, so doubt or not I stay"}
    - {hr: "To je tek priprema za polazak, pa se primičem izlazu", en: "It is only the call to get ready, so I draw up to the exit"}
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
    hr: "Vlakom ulazite u kolodvor, a signali dopuštaju vožnju. Prometnik vlakova dočekuje vas ovim znakom. Što vam on nalaže?"
    en: "You are running into a station with the signals clear. The dispatcher meets your train with this sign. What does it order?"
  right: {hr: "Prolazim kolodvor bez zaustavljanja", en: "Run through the station without stopping"}
  wrong:
    - {hr: "Prolazim kolodvor brzinom do 20 km/h", en: "Run through the station at up to 20 km/h"}
    - {hr: "Stajem kod prometnika po pisani nalog", en: "Stop by the dispatcher for a written order"}
    - {hr: "Stajem uz peron do znaka »Polazak«", en: "Stop at the platform until »Polazak«"}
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
  right: {hr: "Krećem kao vlak, bez čekanja na znak loparićem", en: "Leave as a train, without waiting for the baton"}
  wrong:
    - {hr: "Krećem kao manevarska vožnja, do granice manevriranja", en: "Move off as a shunting movement, up to the shunting limit"}
    - {hr: "Čekam da prometnik vlakova potvrdi polazak loparićem", en: "Wait for the dispatcher to confirm it with the baton"}
    - {hr: "Čekam da ta svjetla počnu treptati", en: "Wait until those lights begin to flash"}
  explanation:
    hr: "Kružnica zelenih žarulja znak je »Polazak« i zamjenjuje podignut loparić. Ne pali se sama kad signal dopusti vožnju, nego je netko mora dati kao zapovijed."
    en: "The ring of green bulbs is »Polazak«, and takes the place of the raised baton. It does not light by itself when the signal clears: somebody has to give it as an order."

- id: postupak-rucni-lagano
  type: choice
  about: action
  sign: rucni-lagano
  refs: ["53(3)", "54(1)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Vi ste strojovođa manevarskog sastava u vožnji. Manevrist uz kolosijek daje vam ovaj znak. Što činite?"
    en: "You are driving a shunting consist that is on the move. A shunter beside the track gives you this sign. What do you do?"
  right: {hr: "Usporavam i očekujem da ću možda morati stati", en: "Slow down, expecting that I may have to stop"}
  wrong:
    - {hr: "Odmah stajem i očekujem znak za novi smjer", en: "Stop at once, expecting a sign for a new direction"}
    - {hr: "Ubrzavam i očekujem znak za odbacivanje vozila", en: "Speed up, expecting the sign to kick off vehicles"}
    - {hr: "Zadržavam brzinu i očekujem slobodan kolosijek", en: "Hold my speed, expecting a clear track ahead"}
  explanation:
    hr: "Zastavica koso nadolje, noću bijelo svjetlo u visini grudi, i produžen zvižduk znače »Lagano«. Usporavate jer slijedi »Stoj« ili vožnja smanjenom brzinom. Za zaustavljanje se maše u krug."
    en: "The flag slanting down, or at night a white light at chest height, with a drawn-out whistle is »Lagano«. You slow down because »Stoj« or reduced speed follows. A stop is waved in a circle."

- id: postupak-rucni-stoj
  type: choice
  about: action
  sign: rucni-stoj
  refs: ["53(1)", "53(4)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Vi ste strojovođa manevarskog sastava u vožnji. Manevrist uz kolosijek daje vam ovaj znak. Što činite?"
    en: "You are driving a shunting consist that is on the move. A shunter beside the track gives you this sign. What do you do?"
  right: {hr: "Zaustavljam sastav i čekam", en: "Stop the consist and wait"}
  wrong:
    - {hr: "Zaustavljam sastav i vraćam ga", en: "Stop the consist and reverse"}
    - {hr: "Usporavam i nastavljam vožnju", en: "Slow down and keep going"}
    - {hr: "Ubrzavam i odbacujem vozila", en: "Speed up and kick off vehicles"}
  explanation:
    hr: "Kruženje zastavicom ili svjetiljkom i najmanje pet kratkih zvižduka znače »Stoj«. Za vožnju se maše ravno: gore-dolje za naprijed, lijevo-desno za natrag."
    en: "A flag or lamp swung in a circle, with at least five short whistles, is »Stoj«. Signs to move are waved straight: up and down for forward, side to side for back."

- id: postupak-naprijed
  type: choice
  about: action
  sign: naprijed
  refs: ["53(5)", "54(6)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Vi ste strojovođa i manevrirate vlakom. Manevrist vam daje ovaj znak. Što činite?"
    en: "You are the driver, shunting a train. The shunter gives you this sign. What do you do?"
  right: {hr: "Vučem vlak i nastavljam voziti", en: "Haul the train and keep going"}
  wrong:
    - {hr: "Vučem vlak, ali samo za kratak pomak", en: "Haul the train, but only a short way"}
    - {hr: "Guram vlak i nastavljam voziti", en: "Propel the train and keep going"}
    - {hr: "Guram vlak, ali samo za kratak pomak", en: "Propel the train, but only a short way"}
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
    hr: "Vi ste strojovođa i manevrirate vlakom. Manevrist vam daje ovaj znak. Što činite?"
    en: "You are the driver, shunting a train. The shunter gives you this sign. What do you do?"
  right: {hr: "Guram vlak i nastavljam voziti", en: "Propel the train and keep going"}
  wrong:
    - {hr: "Vučem vlak i nastavljam voziti", en: "Haul the train and keep going"}
    - {hr: "Vučem vlak, ali samo za kratak pomak", en: "Haul the train, but only a short way"}
    - {hr: "Guram vlak, ali samo za kratak pomak", en: "Propel the train, but only a short way"}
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
    hr: "Vi ste strojovođa i manevrirate vlakom. Manevrist vam daje ovaj znak. Što činite?"
    en: "You are the driver, shunting a train. The shunter gives you this sign. What do you do?"
  right: {hr: "Vučem vlak, ali samo za kratak pomak", en: "Haul the train, but only a short way"}
  wrong:
    - {hr: "Vučem vlak i nastavljam voziti", en: "Haul the train and keep going"}
    - {hr: "Guram vlak i nastavljam voziti", en: "Propel the train and keep going"}
    - {hr: "Guram vlak, ali samo za kratak pomak", en: "Propel the train, but only a short way"}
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
    hr: "Vi ste strojovođa i manevrirate vlakom. Manevrist vam daje ovaj znak. Što činite?"
    en: "You are the driver, shunting a train. The shunter gives you this sign. What do you do?"
  right: {hr: "Guram vlak, ali samo za kratak pomak", en: "Propel the train, but only a short way"}
  wrong:
    - {hr: "Vučem vlak i nastavljam voziti", en: "Haul the train and keep going"}
    - {hr: "Vučem vlak, ali samo za kratak pomak", en: "Haul the train, but only a short way"}
    - {hr: "Guram vlak i nastavljam voziti", en: "Propel the train and keep going"}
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
    hr: "Vi ste strojovođa manevarskog sastava. Manevrist vam daje ovaj znak. Što činite?"
    en: "You are driving a shunting consist. The shunter gives you this sign. What do you do?"
  right: {hr: "Odbacujem vozilo ili skupinu vozila", en: "Kick off a vehicle or a group of vehicles"}
  wrong:
    - {hr: "Prilazim vozilima radi kvačenja", en: "Close up to the vehicles for coupling"}
    - {hr: "Pomičem sastav samo malo naprijed", en: "Move the consist just a little way forward"}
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
  right: {hr: "Pripremam se za probu kočenja", en: "Get ready for the brake test"}
  wrong:
    - {hr: "Pripremam se za polazak vlaka", en: "Get ready for the train to leave"}
    - {hr: "Sklanjam se zbog odbacivanja vagona", en: "Stand clear, as wagons will be kicked off"}
    - {hr: "Sklanjam se zbog nailaska vlaka", en: "Stand clear, as a train is coming"}
  explanation:
    hr: "Tri kratka i jedan dug zvižduk, više puta zaredom, znače »Poziv na probu kočenja«. Priprema za polazak samo je jedan dug zvižduk, a odbačaj jedan kratak i jedan dug."
    en: "Three short whistles and a long one, repeated, are »Poziv na probu kočenja«. Getting ready to leave is just one long whistle, and kicking off is one short and one long."

- id: postupak-zakoci
  type: choice
  about: action
  sign: zakoci
  refs: ["55(5)"]
  roles: [driver, shunter]
  prompt:
    hr: "Vi ste strojovođa. Pri probi kočenja radnik uz vlak daje vam ovaj znak. Što činite?"
    en: "You are the driver. During a brake test, the worker beside the train gives you this sign. What do you do?"
  right: {hr: "Zakočujem vlak", en: "Apply the brakes"}
  wrong:
    - {hr: "Otkočujem vlak", en: "Release the brakes"}
    - {hr: "Završavam probu", en: "Finish the test"}
    - {hr: "Ponavljam probu", en: "Repeat the test"}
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
    hr: "Vi ste strojovođa. Pri probi kočenja radnik uz vlak daje vam ovaj znak. Što činite?"
    en: "You are the driver. During a brake test, the worker beside the train gives you this sign. What do you do?"
  right: {hr: "Otkočujem vlak", en: "Release the brakes"}
  wrong:
    - {hr: "Zakočujem vlak", en: "Apply the brakes"}
    - {hr: "Završavam probu", en: "Finish the test"}
    - {hr: "Ponavljam probu", en: "Repeat the test"}
  explanation:
    hr: "Mahanje rukom ili bijelim svjetlom u polukrugu iznad glave znači »Otkoči«. Za »Zakoči« ruke se sklapaju, a na kraju probe ruka se samo podigne."
    en: "An arm or a white light waved in a half circle overhead is »Otkoči«. For »Zakoči« the hands are brought together, and at the end of the test an arm is simply raised."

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
  right: {hr: "Stajem ispred samog lopara i dvaput dajem »Pazi«", en: "Stop short of the disc itself and sound »Pazi« twice"}
  wrong:
    - {hr: "Stajem ispred samog lopara i triput dajem »Pazi«", en: "Stop short of the disc itself and sound »Pazi« three times"}
    - {hr: "Stajem 100 m iza lopara i dvaput dajem »Pazi«", en: "Stop 100 m beyond the disc and sound »Pazi« twice"}
    - {hr: "Stajem 100 m iza lopara i triput dajem »Pazi«", en: "Stop 100 m beyond the disc and sound »Pazi« three times"}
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
  right: {hr: "Usporavam: dalje slijedi lagana vožnja ili crveni lopar", en: "Slow down: slow running or a red disc lies ahead"}
  wrong:
    - {hr: "Usporavam: lagana vožnja počinje već kod ovog lopara", en: "Slow down: slow running begins right at this disc"}
    - {hr: "Dajem »Pazi«: dalje slijedi kolodvor bez ulaznog signala", en: "Sound »Pazi«: a station with no entry signal lies ahead"}
    - {hr: "Dajem »Pazi«: mjesto rada počinje već kod ovog lopara", en: "Sound »Pazi«: a work site begins right at this disc"}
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
    hr: "Na otvorenoj pruzi prošli ste žuti lopar i sada stižete do ovog znaka. Drugih takvih ploča nema. Gdje vrijedi označena brzina?"
    en: "On the open line you have passed a yellow disc and now reach this sign. There are no further boards like it. Where does the speed shown apply?"
  right: {hr: "Od ove ploče dok posljednje vozilo ne prođe zeleni lopar", en: "From this board until the last vehicle has passed the green disc"}
  wrong:
    - {hr: "Od ove ploče dok čelo vlaka ne prođe zeleni lopar", en: "From this board until the train's head has passed the green disc"}
    - {hr: "Već od žutog lopara dok posljednje vozilo ne prođe zeleni lopar", en: "From the yellow disc until the last vehicle has passed the green disc"}
    - {hr: "Već od žutog lopara dok čelo vlaka ne prođe zeleni lopar", en: "From the yellow disc until the train's head has passed the green disc"}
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
    hr: "Vlakom prolazite dionicu lagane vožnje i stižete do ovog znaka. Kada najranije smijete ubrzati?"
    en: "You are taking a train through a stretch of slow running and reach this sign. What is the earliest that you may accelerate?"
  right: {hr: "Kad posljednje vozilo prođe to mjesto", en: "Once the last vehicle has passed that spot"}
  wrong:
    - {hr: "Kad posljednje vozilo prođe sljedeći lopar", en: "Once the last vehicle has passed the next disc"}
    - {hr: "Kad čelo vlaka prođe to mjesto", en: "Once the train's head has passed that spot"}
    - {hr: "Kad čelo vlaka prođe sljedeći lopar", en: "Once the train's head has passed the next disc"}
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
    hr: "Vlak je u vožnji. U kojoj prilici s njegova čela dajete ovaj znak?"
    en: "A train is on the move. On which occasion do you give this sign from its head?"
  right: {hr: "Kad ljude uz prugu treba upozoriti na vlak", en: "When people by the line must be warned of the train"}
  wrong:
    - {hr: "Kad vlakopratitelji trebaju hitno zakočiti vlak", en: "When the crew must brake the train urgently"}
    - {hr: "Kad vlakopratitelji trebaju pregledati kočnice", en: "When the crew must inspect the train's brakes"}
    - {hr: "Kad ljude uz prugu treba pozvati u pomoć", en: "When people by the line must be called to help"}
  explanation:
    hr: "Jedan dug zvuk znači »Pazi« i služi za upozorenje. Hitno kočenje traži najmanje pet kratkih zvukova, a pregled kočnica dvaput dan »Popusti kočnice«."
    en: "One long sound is »Pazi«, a warning. Urgent braking takes at least five short sounds, and an inspection of the brakes takes »Popusti kočnice« given twice."

- id: postupak-opasnost-koci
  type: choice
  about: action
  sign: opasnost-koci
  refs: ["58(5)", "58(8)", "59(2)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Vi ste vlakopratitelj na vlaku u vožnji i s njegova čela čujete ovaj znak. Što činite?"
    en: "You are a crew member on a moving train and hear this sign from its head. What do you do?"
  right: {hr: "Odmah kočim jer je ugrožena sigurnost prometa", en: "Brake at once, as traffic is in danger"}
  wrong:
    - {hr: "Odmah popuštam kočnice jer vlak zapinje", en: "Release the brakes at once, as the train is dragging"}
    - {hr: "Ne kočim jer znak samo upozorava ljude uz prugu", en: "Do not brake, as it warns people by the line"}
    - {hr: "Pregledavam kočnice na prvom stajanju", en: "Inspect the brakes at the next stop"}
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
    hr: "Vi ste strojovođa u potiskivalici. Vlak je dobio zapovijed za polazak i s vodeće lokomotive čujete ovaj znak. Što činite?"
    en: "You are driving the banking locomotive. The train has been ordered to leave, and you hear this sign from the leading locomotive. What do you do?"
  right: {hr: "Ponavljam isti znak i pokrećem se prvi", en: "Repeat the same sign and be the first to move"}
  wrong:
    - {hr: "Ponavljam isti znak i čekam da vlak krene", en: "Repeat the same sign and wait for the train to move"}
    - {hr: "Odgovaram znakom »Pazi« i pokrećem se prvi", en: "Answer with »Pazi« and be the first to move"}
    - {hr: "Odgovaram znakom »Pazi« i čekam da vlak krene", en: "Answer with »Pazi« and wait for the train to move"}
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
    hr: "Vozite vlak dvokolosiječnom prugom i uz nju ugledate ovaj znak. Što on nalaže i kome?"
    en: "You are driving a train on a double-track line and see this sign beside it. What does it order, and to whom?"
  right: {hr: "Stati što je prije moguće; vrijedi za oba kolosijeka", en: "To stop as soon as possible; it is for both tracks"}
  wrong:
    - {hr: "Stati što je prije moguće; vrijedi za bliži kolosijek", en: "To stop as soon as possible; it is for the nearer track"}
    - {hr: "Stati kod sljedećega glavnog signala; vrijedi za oba kolosijeka", en: "To stop at the next main signal; it is for both tracks"}
    - {hr: "Stati kod sljedećega glavnog signala; vrijedi za bliži kolosijek", en: "To stop at the next main signal; it is for the nearer track"}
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
    - {hr: "Tako da kod oznake bude kraj vlaka", en: "With the train's tail at the marker"}
    - {hr: "Tako da čelo vlaka bude 50 m ispred oznake", en: "With the train's head 50 m short of the marker"}
  explanation:
    hr: "Slovo S označava »Mjesto zaustavljanja«. Mjeri se prema čelu vlaka, a ne prema vagonima, pa stajete kad vi stignete do oznake."
    en: "The letter S is »Mjesto zaustavljanja«. It goes by the train's head, not by its coaches, so you stop when you yourself reach the marker."

- id: postupak-mjesto-zaustavljanja-s-brojem
  type: choice
  about: action
  sign: mjesto-zaustavljanja-s-brojem
  refs: ["62(3)", "62(4)"]
  roles: [driver]
  prompt:
    hr: "Putničkim vlakom stajete u stajalištu i uz peron vidite ovu oznaku. Kako određujete gdje ćete stati?"
    en: "Your passenger train calls at a halt, and you see this marker along the platform. How do you decide where to stop?"
  right: {hr: "Stajem kod nje ako je duljina vlaka u metrima manja od tog broja", en: "Stop at it if the train's length in metres is below that number"}
  wrong:
    - {hr: "Stajem kod nje ako je duljina vlaka u metrima veća od tog broja", en: "Stop at it if the train's length in metres is above that number"}
    - {hr: "Stajem kod nje ako je masa vlaka u tonama manja od tog broja", en: "Stop at it if the train's mass in tonnes is below that number"}
    - {hr: "Stajem kod nje ako je masa vlaka u tonama veća od tog broja", en: "Stop at it if the train's mass in tonnes is above that number"}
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
    hr: "Vozite vlak otvorenom prugom i nailazite na ovu oznaku. Što ona traži od vas?"
    en: "You are driving a train on the open line and come to this marker. What does it require of you?"
  right: {hr: "Ne moram stati, ali moram ponavljati »Pazi« sve do prijelaza", en: "I need not stop, but must repeat »Pazi« up to the crossing"}
  wrong:
    - {hr: "Ne moram stati, ali moram prijeći prijelaz u određenom vremenu", en: "I need not stop, but must pass the crossing within a set time"}
    - {hr: "Moram dati »Pazi« i zaustaviti vlak ispred prijelaza", en: "I must sound »Pazi« and stop short of the crossing"}
    - {hr: "Moram zaustaviti vlak već ovdje i čekati dopuštenje", en: "I must stop the train right here and wait for permission"}
  explanation:
    hr: "Crveno-bijela polja najavljuju prijelaz koji uopće nema uređaja, pa cestu upozoravate sirenom, od oznake do prijelaza. Ne zamijenite ga s prijelazom čiji je uređaj u kvaru: ondje sirena nije dovoljna, nego se ispred prijelaza i staje (čl. 38. i 59.)."
    en: "Red and white bands announce a crossing that has no equipment at all, so you warn the road by horn, from the marker to the crossing. Do not confuse it with a crossing whose equipment has failed: there the horn is not enough, and you also stop short of the crossing (art. 38 and 59)."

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
  right: {hr: "Da ponavljam »Pazi« do mjesta rada, bez obveze usporavanja", en: "To repeat »Pazi« up to the work site, with no duty to slow down"}
  wrong:
    - {hr: "Da ponavljam »Pazi« do mjesta rada i usporim na 20 km/h", en: "To repeat »Pazi« up to the work site, and slow to 20 km/h"}
    - {hr: "Da jedanput dam »Pazi« kod oznake, bez obveze usporavanja", en: "To sound »Pazi« once at the marker, with no duty to slow down"}
    - {hr: "Da jedanput dam »Pazi« kod oznake i usporim na 20 km/h", en: "To sound »Pazi« once at the marker, and slow to 20 km/h"}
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
  right: {hr: "Moram stati ispred nje i čekati bijeli znak", en: "I must stop short of it and wait for white"}
  wrong:
    - {hr: "Moram stati ispred nje i čekati zeleni znak", en: "I must stop short of it and wait for green"}
    - {hr: "Smijem je prijeći, i lokomotivom i vagonima", en: "I may cross it, with locomotive and wagons"}
    - {hr: "Smijem je prijeći, ali samo lokomotivom", en: "I may cross it, but with the locomotive alone"}
  explanation:
    hr: "Plavi znak na iskliznici starog tipa znači »Manevriranje zabranjeno«, danju i noću. Vožnju taj signal dopušta bijelim znakom."
    en: "Blue on an old-type derailer is »Manevriranje zabranjeno«, by day and by night. This signal allows movement with a white sign."

- id: postupak-stara-iskliznica-manevriranje-slobodno
  type: choice
  about: action
  sign: stara-iskliznica-manevriranje-slobodno
  refs: ["79(2)", "79(4)"]
  roles: [driver, shunter]
  prompt:
    hr: "Manevrirate prema iskliznici sa signalom starog tipa, koji pokazuje ovo. Što činite?"
    en: "You are shunting towards a derailer with an old-type signal, which shows this. What do you do?"
  right: {hr: "Smijem je prijeći, i lokomotivom i vagonima", en: "I may cross it, with locomotive and wagons"}
  wrong:
    - {hr: "Moram stati ispred nje i čekati bijeli znak", en: "I must stop short of it and wait for white"}
    - {hr: "Moram stati ispred nje i čekati zeleni znak", en: "I must stop short of it and wait for green"}
    - {hr: "Smijem je prijeći, ali samo lokomotivom", en: "I may cross it, but with the locomotive alone"}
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
  right: {hr: "Moram stati ispred ovog signala", en: "I must stop short of this signal"}
  wrong:
    - {hr: "Moram stati tek ispred izlaznog signala", en: "I must stop only at the exit signal"}
    - {hr: "Smijem ući najvećom dopuštenom brzinom", en: "I may enter at maximum permitted speed"}
    - {hr: "Smijem ući samo ograničenom brzinom", en: "I may enter only at restricted speed"}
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
    hr: "Vozite vlak prema likovnom ulaznom signalu koji je u ovisnosti sa skretnicama i pokazuje ovo. Što vam znak govori?"
    en: "You are driving a train towards a semaphore entry signal that is interlocked with the switches and shows this. What does it tell you?"
  right: {hr: "Preko skretnica vrijedi najveća dopuštena brzina, a o izlaznom signalu ne znam ništa", en: "Maximum permitted speed over the switches, and nothing about the exit signal"}
  wrong:
    - {hr: "Preko skretnica vrijedi najveća dopuštena brzina, a i izlazni signal dopušta vožnju", en: "Maximum permitted speed over the switches, and that the exit signal is clear too"}
    - {hr: "Preko skretnica vrijedi ograničena brzina, a o izlaznom signalu ne znam ništa", en: "Restricted speed over the switches, and nothing about the exit signal"}
    - {hr: "Preko skretnica vrijedi ograničena brzina, a i izlazni signal dopušta vožnju", en: "Restricted speed over the switches, and that the exit signal is clear too"}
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
    hr: "Vozite vlak prema likovnom ulaznom signalu koji je u ovisnosti sa skretnicama i pokazuje ovo. Kako vozite?"
    en: "You are driving a train towards a semaphore entry signal that is interlocked with the switches and shows this. How do you drive?"
  right: {hr: "Ograničenom brzinom preko skretnica iza ovog signala, dok ne prođe cijeli vlak", en: "At restricted speed over the switches beyond this signal, until the whole train is through"}
  wrong:
    - {hr: "Ograničenom brzinom preko skretnica iza ovog signala, dok ne prođe čelo vlaka", en: "At restricted speed over the switches beyond this signal, until the train's head is through"}
    - {hr: "Ograničenom brzinom tek iza sljedećega glavnog signala, dok ne prođe cijeli vlak", en: "At restricted speed only beyond the next main signal, until the whole train is through"}
    - {hr: "Ograničenom brzinom tek iza sljedećega glavnog signala, dok ne prođe čelo vlaka", en: "At restricted speed only beyond the next main signal, until the train's head is through"}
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
  right: {hr: "Kočim da mogu stati ispred glavnog signala", en: "Brake so that I can stop short of the main signal"}
  wrong:
    - {hr: "Kočim da stanem već ispred ovog signala i ondje čekam", en: "Brake to stop short of this very signal, and wait there"}
    - {hr: "Usporavam za ograničenje iza glavnog signala", en: "Slow down for a restriction beyond the main signal"}
    - {hr: "Usporavam za ograničenje već od ovog signala", en: "Slow down for a restriction from this signal"}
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
    hr: "Vlakom ste prošli uključnu točku prijelaza i kontrolni signal starog tipa pokazuje ovo. Što to traži od vas?"
    en: "Your train has passed a level crossing's switch-on point and the old-type control signal shows this. What does that require of you?"
  right: {hr: "Ne moram stati, ali moram prijeći prijelaz u određenom vremenu", en: "I need not stop, but must pass the crossing within a set time"}
  wrong:
    - {hr: "Ne moram stati, ali moram ponavljati »Pazi« sve do prijelaza", en: "I need not stop, but must repeat »Pazi« up to the crossing"}
    - {hr: "Moram dati »Pazi« i zaustaviti vlak ispred prijelaza", en: "I must sound »Pazi« and stop short of the crossing"}
    - {hr: "Moram zaustaviti vlak već ovdje i čekati dopuštenje", en: "I must stop the train right here and wait for permission"}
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
    hr: "Vaš je vlak stajao u stajalištu između kontrolnog signala i prijelaza. Spreman je za polazak, a signal pred vama pokazuje ovo. Smijete li krenuti?"
    en: "Your train has been calling at a halt between the control signal and the crossing. It is ready to leave, and the signal ahead shows this. May you leave?"
  right: {hr: "Da, i prijelaz smatram osiguranim", en: "Yes, and I treat the crossing as protected"}
  wrong:
    - {hr: "Da, ali ispred prijelaza moram stati", en: "Yes, but I must stop short of the crossing"}
    - {hr: "Ne, dok bijelo svjetlo ne počne treptati", en: "No, not until the white light starts flashing"}
    - {hr: "Ne, dok se žuto svjetlo ne ugasi", en: "No, not until the yellow light goes out"}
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
  right: {hr: "Stajem ispred tog signala i dvaput dajem »Pazi«", en: "Stop short of that signal and sound »Pazi« twice"}
  wrong:
    - {hr: "Stajem ispred tog signala i triput dajem »Pazi«", en: "Stop short of that signal and sound »Pazi« three times"}
    - {hr: "Stajem ispred prve skretnice i dvaput dajem »Pazi«", en: "Stop short of the first switch and sound »Pazi« twice"}
    - {hr: "Stajem ispred prve skretnice i triput dajem »Pazi«", en: "Stop short of the first switch and sound »Pazi« three times"}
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
  right: {hr: "Prolazim signal i ulazim na prijamni kolosijek", en: "Pass it and carry on into the reception track"}
  wrong:
    - {hr: "Prolazim signal i stajem kod prve skretnice", en: "Pass it and stop at the first switch"}
    - {hr: "Stajem ispred signala i dvaput dajem »Pazi«", en: "Stop short of the signal and sound »Pazi« twice"}
    - {hr: "Stajem ispred signala i javljam kvar", en: "Stop short of the signal and report a fault"}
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
    hr: "Vozite vlak i nailazite na ovu oznaku. Pisanim nalogom obaviješteni ste da se kod nje morate zaustaviti. Kada smijete dalje?"
    en: "You are driving a train and come to this marker. A written order has told you to stop at it. When may you go on?"
  right: {hr: "Kad mi osoblje zapovjedi da uđem u kolodvor", en: "When the staff order me to enter the station"}
  wrong:
    - {hr: "Kad ulazni signal iza nje dopusti vožnju", en: "When the entry signal beyond it clears"}
    - {hr: "Kad dvaput dam »Pazi« i dobijem isti odgovor", en: "When I sound »Pazi« twice and get the same answer"}
    - {hr: "Kad se oznaka okrene usporedno s kolosijekom", en: "When the marker turns parallel to the track"}
  explanation:
    hr: "»Prilazni signal« stoji ispred kolodvora bez ulaznog ili štitnog signala. Ispred njega se daje »Pazi«, a uz pisani nalog kod njega se čeka zapovijed za ulazak."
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
  right: {hr: "Po oba znaka; slovo kaže kamo vodi vožnja", en: "By both signs; the letter gives where the route leads"}
  wrong:
    - {hr: "Po oba znaka; slovo kaže kolika je brzina", en: "By both signs; the letter gives how fast I may go"}
    - {hr: "Samo po slovu; slovo kaže kamo vodi vožnja", en: "By the letter alone; the letter gives where the route leads"}
    - {hr: "Samo po slovu; slovo kaže kolika je brzina", en: "By the letter alone; the letter gives how fast I may go"}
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
    hr: "Manevarskim sastavom približavate se granici dvaju manevarskih područja, gdje signal pokazuje ovo. Što taj znak određuje?"
    en: "Your shunting consist is nearing the boundary between two shunting areas, where the signal shows this. What does the sign lay down?"
  right: {hr: "Zabranjuje vožnju manevarskim sastavima, a za vlakove ne vrijedi", en: "It forbids shunting movements, and does not apply to trains"}
  wrong:
    - {hr: "Zabranjuje vožnju i manevarskim sastavima i svim vlakovima", en: "It forbids both shunting movements and all train movements"}
    - {hr: "Dopušta vožnju manevarskim sastavima, a za vlakove ne vrijedi", en: "It allows shunting movements, and does not apply to trains"}
    - {hr: "Dopušta vožnju i manevarskim sastavima i svim vlakovima", en: "It allows both shunting movements and all train movements"}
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
    hr: "Manevarskim sastavom približavate se granici dvaju manevarskih područja, gdje signal pokazuje ovo. Što taj znak određuje?"
    en: "Your shunting consist is nearing the boundary between two shunting areas, where the signal shows this. What does the sign lay down?"
  right: {hr: "Dopušta vožnju manevarskim sastavima, a za vlakove ne vrijedi", en: "It allows shunting movements, and does not apply to trains"}
  wrong:
    - {hr: "Zabranjuje vožnju manevarskim sastavima, a za vlakove ne vrijedi", en: "It forbids shunting movements, and does not apply to trains"}
    - {hr: "Zabranjuje vožnju i manevarskim sastavima i svim vlakovima", en: "It forbids both shunting movements and all train movements"}
    - {hr: "Dopušta vožnju i manevarskim sastavima i svim vlakovima", en: "It allows both shunting movements and all train movements"}
  explanation:
    hr: "Mliječnobijelo svjetlo ili vodoravno položena ploča znači »Manevriranje dopušteno«, a zabrana je plava. Područni signal vrijedi samo za manevarske vožnje."
    en: "A milk-white light or a board lying flat is »Manevriranje dopušteno«, while the ban is blue. An area signal applies to shunting movements alone."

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
  right: {hr: "Stajem prije nego što prvi vagon dođe na vagu", en: "I stop before the first wagon is on the weighbridge"}
  wrong:
    - {hr: "Stajem čim se prvi vagon cijeli nađe na vagi", en: "I stop once the first wagon is on the weighbridge"}
    - {hr: "Smijem voziti preko vage bez drugog znaka", en: "I may run over the weighbridge with no other sign"}
    - {hr: "Smijem voziti preko vage tek na bijelo svjetlo", en: "I may run over the weighbridge only on a white light"}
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
  right: {hr: "Smijem voziti preko vage bez drugog znaka", en: "I may run over the weighbridge with no other sign"}
  wrong:
    - {hr: "Stajem prije nego što prvi vagon dođe na vagu", en: "I stop before the first wagon is on the weighbridge"}
    - {hr: "Stajem čim se prvi vagon cijeli nađe na vagi", en: "I stop once the first wagon is on the weighbridge"}
    - {hr: "Smijem voziti preko vage tek na bijelo svjetlo", en: "I may run over the weighbridge only on a white light"}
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
    - {hr: "Prestajem gurati i povlačim se s grbine", en: "Stop pushing and draw back from the crest"}
    - {hr: "Nastavljam gurati, malom brzinom", en: "Keep pushing, at a low speed"}
    - {hr: "Nastavljam gurati, većom brzinom", en: "Keep pushing, at a higher speed"}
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
  right: {hr: "Nastavljam gurati, malom brzinom", en: "Keep pushing, at a low speed"}
  wrong:
    - {hr: "Prestajem gurati i ostajem na mjestu", en: "Stop pushing and stay where I am"}
    - {hr: "Prestajem gurati i povlačim se s grbine", en: "Stop pushing and draw back from the crest"}
    - {hr: "Nastavljam gurati, većom brzinom", en: "Keep pushing, at a higher speed"}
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
  right: {hr: "Nastavljam gurati, većom brzinom", en: "Keep pushing, at a higher speed"}
  wrong:
    - {hr: "Prestajem gurati i ostajem na mjestu", en: "Stop pushing and stay where I am"}
    - {hr: "Prestajem gurati i povlačim se s grbine", en: "Stop pushing and draw back from the crest"}
    - {hr: "Nastavljam gurati, malom brzinom", en: "Keep pushing, at a low speed"}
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
  right: {hr: "Prestajem gurati i povlačim se s grbine", en: "Stop pushing and draw back from the crest"}
  wrong:
    - {hr: "Prestajem gurati i ostajem na mjestu", en: "Stop pushing and stay where I am"}
    - {hr: "Nastavljam gurati, malom brzinom", en: "Keep pushing, at a low speed"}
    - {hr: "Nastavljam gurati, većom brzinom", en: "Keep pushing, at a higher speed"}
  explanation:
    hr: "Tri trepćuća svjetla u vodoravnom nizu znače »Natrag«: sastav staje i udaljava se s grbine. Kad ista svjetla svijetle mirno, samo prestajete gurati."
    en: "Three flashing lights in a horizontal row are »Natrag«: the consist stops and draws away from the crest. When the same lights are steady, you only stop pushing."
