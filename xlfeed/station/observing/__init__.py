"""What a station will see, and when: a day of drift, each source's transit, a month of the Moon, and a log."""
