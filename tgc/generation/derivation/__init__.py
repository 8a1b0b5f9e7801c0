"""From a description to tecto-trees and their words, not yet in any order."""
