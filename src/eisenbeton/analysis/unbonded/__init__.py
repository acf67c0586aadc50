"""The ultimate moment of a beam with an unbonded tendon, by compatibility of the whole member."""
