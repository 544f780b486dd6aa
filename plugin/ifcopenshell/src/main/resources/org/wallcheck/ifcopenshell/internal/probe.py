"""Prints what Interpreter.java needs to embed this Python."""

import sys

# The working folder may hold anybody's files: import nothing from it.
sys.path[:] = [entry for entry in sys.path if entry]


def main() -> None:
    import os
    import sysconfig
    from importlib.util import find_spec
    from urllib.parse import quote_plus

    minor = str(sys.version_info[1])
    base = sys.base_prefix
    folders = [sysconfig.get_config_var("LIBDIR"), os.path.join(base, "lib"), base]
    names = [
        "libpython3." + minor + ".so.1.0",
        "libpython3." + minor + ".so",
        "libpython3." + minor + ".dylib",
        "python3" + minor + ".dll",
    ]
    libraries = [os.path.join(f, name) for f in folders if f for name in names]
    facts = [
        minor,
        sys.executable,
        next(filter(os.path.isfile, libraries), ""),
        base,
        os.pathsep.join(os.path.abspath(entry) for entry in sys.path),
        str(find_spec("ifcopenshell") is not None),
    ]
    print("interpreter " + " ".join(quote_plus(fact) for fact in facts))


main()
