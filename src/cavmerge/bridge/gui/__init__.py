"""What sumo-gui shows beside the traffic, and the film of its view. Nothing here changes a result."""

VIEW = "View #0"
