id: si-priloga-6
country: SI
short_name: Priloga 6
title: "Priloga 6: krajevni signali na postajah Ilirska Bistrica in Sežana"
edition: {hr: izdanje nije navedeno, en: edition not stated}
chapters: [a-ilirska-bistrica.yaml, b-sezana.yaml]
parts: [A, B]
