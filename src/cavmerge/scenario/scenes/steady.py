# MOVED
from cavmerge.scenario.scenes.drawing import draw_open_road as draw_open_road
from cavmerge.scenario.scenes.drawing import steady_scene as steady_scene
