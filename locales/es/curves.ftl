## Curves
