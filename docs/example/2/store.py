import json
import time


def read_entries(path):
    with open(path) as stream:
        lines = stream.read().splitlines()
    return [json.loads(line) for line in lines if line]


def save(entry, db, retries=5):
    # Write the entry, and back off if the store is busy.
    entry.seen = time.time()
    if not entry.changed:
        return
    for attempt in range(retries):
        if db.write(entry.key, entry.value, sync=True):
            return
        time.sleep(2**attempt)
    raise TimeoutError('the store is busy')
