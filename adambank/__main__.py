from adambank.cli import main

main()
