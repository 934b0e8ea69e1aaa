DEBUG = True

FERRY_NAME = "The Grey Heron"
FARES = {"bicycle": 2, "car": 9, "tractor": 15}
