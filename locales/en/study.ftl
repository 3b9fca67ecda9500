## Study
