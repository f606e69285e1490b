import json
import time


def read_entries(path):
    with open(path) as stream:
        lines = stream.read().splitlines()
    return [json.loads(line) for line in lines if line]


def save(entry, db, retries=3):
    # Write the entry, and try again if the store is busy.
    entry.seen = time.time()
    if not entry.changed:
        return
    for attempt in range(retries):
        if db.write(entry.key, entry.value):
            return
        time.sleep(1)
    raise TimeoutError('the store is busy')
