"""The names of this folder's tables, for the modules that do not yet import them from their own files."""

from tgc.runtime.model.grammar import Grammar as Grammar
from tgc.runtime.model.lexicon import Entry as Entry
from tgc.runtime.model.lexicon import Filter as Filter
from tgc.runtime.model.lexicon import Lexicon as Lexicon
from tgc.runtime.model.lexicon import escape_field as escape_field
from tgc.runtime.model.lexicon import unescape_field as unescape_field
from tgc.runtime.model.phenogrammar import COMPACT as COMPACT
from tgc.runtime.model.phenogrammar import COVER as COVER
from tgc.runtime.model.phenogrammar import MARK as MARK
from tgc.runtime.model.phenogrammar import MATCH as MATCH
from tgc.runtime.model.phenogrammar import Constraint as Constraint
from tgc.runtime.model.phenogrammar import PhenoChain as PhenoChain
from tgc.runtime.model.phenogrammar import Phenogrammar as Phenogrammar
from tgc.runtime.model.phenogrammar import SponsorConstraints as SponsorConstraints
from tgc.runtime.model.rules import ANY as ANY
from tgc.runtime.model.rules import GOAL as GOAL
from tgc.runtime.model.rules import ITEMS as ITEMS
from tgc.runtime.model.rules import ONE as ONE
from tgc.runtime.model.rules import OPTIONAL as OPTIONAL
from tgc.runtime.model.rules import SOME as SOME
from tgc.runtime.model.rules import ConditionDisjunct as ConditionDisjunct
from tgc.runtime.model.rules import Part as Part
from tgc.runtime.model.rules import Rule as Rule
