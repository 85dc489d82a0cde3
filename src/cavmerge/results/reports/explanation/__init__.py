"""Say in sentences what one vehicle did and why, from a stored run's tracks."""
