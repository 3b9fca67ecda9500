## Flows
