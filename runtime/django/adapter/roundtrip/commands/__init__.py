"""What the guest can ask for. Each module's `main()` reads its input from the channel and answers there."""
