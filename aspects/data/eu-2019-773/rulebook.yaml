id: eu-2019-773
country: EU
short_name: TSI OPE
title: Provedbena uredba Komisije (EU) 2019/773 (TSI OPE)
edition:
  hr: izvadci iz engleskog teksta pročišćenog 31. ožujka 2025.; hrvatski je prijevod naš
  en: excerpts of the English text as consolidated on 31 March 2025; the Croatian is our translation
chapters: [celo-i-kraj.yaml]
# The points of the Annex that our excerpts hold. "C1.2.3" is point 2.3 of Appendix C1.
parts: [
  TSI OPE 4.2.2.1, TSI OPE 4.2.2.1.2, TSI OPE 4.2.2.1.3, TSI OPE 4.2.2.1.3.1, TSI OPE 4.2.2.1.3.2,
  TSI OPE B1, TSI OPE B1.1, TSI OPE B1.2, TSI OPE B1.3, TSI OPE B1.4, TSI OPE B1.5, TSI OPE B1.6,
  TSI OPE B2, TSI OPE B2.2, TSI OPE B2.3, TSI OPE B2.5, TSI OPE B2.7.1, TSI OPE B2.7.2, TSI OPE B2.9,
  TSI OPE B2.11, TSI OPE B2.12, TSI OPE B2.13, TSI OPE B2.14, TSI OPE B2.16, TSI OPE B2.18,
  TSI OPE C1, TSI OPE C1.1, TSI OPE C1.2.1, TSI OPE C1.2.2, TSI OPE C1.2.3, TSI OPE C1.3.1, TSI OPE C1.3.2,
  TSI OPE C2, TSI OPE C2.1, TSI OPE C2.2, TSI OPE C2.3, TSI OPE C2.4, TSI OPE C2.7,
]
