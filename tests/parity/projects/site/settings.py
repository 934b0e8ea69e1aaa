import json
from pathlib import Path

globals().update(json.loads(Path(__file__).with_name("overrides.json").read_text()))
