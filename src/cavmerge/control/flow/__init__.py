"""The flow level of control, which acts on the stream of traffic as a whole and not on one merge manoeuvre."""
