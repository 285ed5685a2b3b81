"""What a station is given: each input's one declaration, and the checked values."""
