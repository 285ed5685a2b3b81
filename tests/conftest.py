import os

# The matrices are small, and the tests already fill the cores: idle threads would only spin. numpy is not yet loaded.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
