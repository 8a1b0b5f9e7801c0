"""Pairs of sentences that differ only in the verb's number, with everyday words that the lexicon does not list.

    python benchmarks/agreement.py german

A pair is right if the good sentence parses and the other has no parse. The words are model-written.
"""

import argparse
import random
from collections import Counter

from measure import print_table

import tgc

# Each noun and verb is "singular/plural". Objects are such that they cannot be taken for the subject.
WORDS = {
    "german": {
        "masculine": """Klempner/Klempner Gärtner/Gärtner Matrose/Matrosen Zauberer/Zauberer Tänzer/Tänzer
            Dirigent/Dirigenten Wirt/Wirte Bote/Boten Kapitän/Kapitäne Fotograf/Fotografen Jäger/Jäger Pfarrer/Pfarrer
            Offizier/Offiziere Senator/Senatoren Chirurg/Chirurgen Kater/Kater Hahn/Hähne Bräutigam/Bräutigame
            Clown/Clowns Neffe/Neffen""",
        "feminine": """Pilotin/Pilotinnen Nichte/Nichten Ziege/Ziegen Witwe/Witwen Hebamme/Hebammen Braut/Bräute
            Ente/Enten Richterin/Richterinnen Cousine/Cousinen Eule/Eulen Nonne/Nonnen Sekretärin/Sekretärinnen""",
        "intransitive": """gähnt/gähnen zittert/zittern flüstert/flüstern staunt/staunen zögert/zögern pfeift/pfeifen
            jubelt/jubeln stolpert/stolpern seufzt/seufzen niest/niesen schimpfte/schimpften winkte/winkten
            protestiert/protestieren kriecht/kriechen floh/flohen grinst/grinsen""",
        "transitive": """umarmt/umarmen tröstet/trösten beneidet/beneiden warnt/warnen verfolgt/verfolgen
            beleidigte/beleidigten ignoriert/ignorieren kitzelt/kitzeln betrügt/betrügen mied/mieden""",
        "object": "Bademeister Briefträger Schaffner Förster Dackel Apotheker",
    },
    "croatian": {
        "masculine": """vrtlar/vrtlari mornar/mornari pekar/pekari ribar/ribari plesač/plesači lovac/lovci
            kuhar/kuhari poštar/poštari vojnik/vojnici slikar/slikari sudac/suci zubar/zubari kirurg/kirurzi
            pilot/piloti frizer/frizeri rudar/rudari glumac/glumci pastir/pastiri nećak/nećaci
            vatrogasac/vatrogasci""",
        "feminine": """pjevačica/pjevačice nećakinja/nećakinje koza/koze udovica/udovice glumica/glumice patka/patke
            tajnica/tajnice sova/sove kraljica/kraljice frizerka/frizerke vjeverica/vjeverice balerina/balerine""",
        "intransitive": """zijeva/zijevaju drhti/drhte šapće/šapću oklijeva/oklijevaju zviždi/zvižde kašlje/kašlju
            uzdiše/uzdišu prosvjeduje/prosvjeduju bježi/bježe gunđa/gunđaju hrče/hrču skače/skaču roni/rone
            vježba/vježbaju""",
        "transitive": """grli/grle tješi/tješe upozorava/upozoravaju progoni/progone vrijeđa/vrijeđaju
            ignorira/ignoriraju škaklja/škakljaju vara/varaju izbjegava/izbjegavaju optužuje/optužuju""",
        "object": "krojačicu čistačicu lisicu blagajnicu plivačicu kornjaču",
    },
}
# By gender, the singular and the plural.
GERMAN_ARTICLES = {"masculine": ("der", "die"), "feminine": ("die", "die")}
CROATIAN_RELATIVES = {"masculine": ("koji", "koji"), "feminine": ("koja", "koje")}
CROATIAN_OBJECT_RELATIVES = {"masculine": ("kojega", "koje"), "feminine": ("koju", "koje")}
KINDS = ("simple", "object", "subject relative", "object relative", "joined subjects", "joined verbs")


class Pairs:
    def __init__(self, language, seed):
        self.is_german = language == "german"
        self.words = {kind: [word.split("/") for word in text.split()] for kind, text in WORDS[language].items()}
        self.random = random.Random(seed)

    def pick(self, kind):
        return self.random.choice(self.words[kind])

    def noun_phrase(self, gender, plural):
        noun = self.pick(gender)[plural]
        return f"{GERMAN_ARTICLES[gender][plural]} {noun}" if self.is_german else noun

    def an_object(self):
        return f"den {self.pick('object')[0]}" if self.is_german else self.pick("object")[0]

    def subject_relative(self, gender, plural):
        verb = self.pick("transitive")[plural]
        if self.is_german:
            return f"{GERMAN_ARTICLES[gender][plural]} {self.an_object()} {verb}"
        return f"{CROATIAN_RELATIVES[gender][plural]} {verb} {self.an_object()}"

    def object_relative(self, gender, plural):
        """Its own subject has the other number."""
        subject, verb = self.noun_phrase("masculine", not plural), self.pick("transitive")[not plural]
        if self.is_german:
            return f"{'den' if gender == 'masculine' and not plural else 'die'} {subject} {verb}"
        return f"{CROATIAN_OBJECT_RELATIVES[gender][plural]} {subject} {verb}"

    def pair(self, kind):
        """The good sentence and the bad one."""
        gender, plural = self.random.choice(("masculine", "feminine")), self.random.random() < 0.5
        before, verb, after = self.noun_phrase(gender, plural), self.pick("intransitive"), ""
        conjunction, comma = ("und", ",") if self.is_german else ("i", "")
        if kind == "object":
            verb, after = self.pick("transitive"), f" {self.an_object()}"
        elif kind.endswith("relative"):
            clause = self.subject_relative if kind == "subject relative" else self.object_relative
            before += f"{comma} {clause(gender, plural)}{comma}"
        elif kind == "joined subjects":
            before, plural = f"{before} {conjunction} {self.noun_phrase('masculine', False)}", True
        elif kind == "joined verbs":
            before += f" {self.pick('transitive')[plural]} {self.an_object()} {conjunction}"
        return [f"{before[0].upper()}{before[1:]} {verb[number]}{after}." for number in (plural, not plural)]


def main():
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    options.add_argument("grammar", choices=WORDS)
    options.add_argument("--pairs", type=int, default=40, help="of each kind")
    options.add_argument("--seed", type=int, default=0)
    options.add_argument("--show", action="store_true", help="print the sentences that were judged wrongly")
    arguments = options.parse_args()
    parser, pairs, right = tgc.load(arguments.grammar), Pairs(arguments.grammar, arguments.seed), Counter()
    for kind in KINDS:
        for _ in range(arguments.pairs):
            judged = zip(pairs.pair(kind), ("ok", "no_parse"), strict=True)
            wrong = [
                (text, status)
                for text, wanted in judged
                if (status := parser.analyse(text, max_parses=1).status) != wanted
            ]
            right[kind] += not wrong
            for text, status in wrong if arguments.show else ():
                print(f"{status}: {text}")
    rows = [[kind, f"{right[kind] / arguments.pairs:.0%}"] for kind in KINDS]
    print_table(["Pairs", "Right"], [*rows, ["all", f"{sum(right.values()) / arguments.pairs / len(KINDS):.1%}"]])


if __name__ == "__main__":
    main()
