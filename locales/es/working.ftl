## Working
