"""A certified reference for the minimal dominating sets of chordal graphs.

``__init__.pyi`` lists the public names. Each is imported at its first use, to start quickly.

PYTEST_DONT_REWRITE: else pytest warns about this plugin's package if it was imported first.
"""

import lazy_loader

__version__ = "0.3.0"
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
