/**
 * Run as `python -c SCRIPT file|module TARGET ANSWER_FILE`. The answer is JSON, in the shape of `Answer` in python.ts.
 * It is a string so that bundlers keep it with the code.
 */
export const SCRIPT: string = String.raw`
import sys

# The working folder leaves the path until our own imports are done: it may hold a json.py.
sys.path[:] = [entry for entry in sys.path if entry]
import ast, enum, functools, importlib.machinery, importlib.util, json, math, os, re


def after_setup(load):
    """Django's models can be imported only once it is set up. Other modules must not fail for its sake."""
    try:
        if os.environ.get("DJANGO_SETTINGS_MODULE"):
            importlib.import_module("django").setup()
    except Exception as failure:
        try:
            return load()
        except Exception:
            raise failure
    return load()


def file_of(module):
    # Not getattr, which would wake a lazy module.
    try:
        file = object.__getattribute__(module, "__dict__").get("__file__")
    except AttributeError:
        return None
    return os.path.join(folder, file) if isinstance(file, str) else None


def import_module(name):
    sys.path.insert(0, folder)
    return after_setup(lambda: importlib.import_module(name))


def import_file(path):
    root, leaf = os.path.split(path)
    stem = os.path.splitext(leaf)[0]
    parts = [] if stem == "__init__" else [stem]
    with open(path, "rb") as source:
        dots = max(map(len, re.findall(rb"(?m)^\s*from\s+(\.+)", source.read())), default=0)
    depth = 0
    # Relative imports show a package even where no __init__.py does.
    while os.path.basename(root) and (depth < dots or os.path.isfile(os.path.join(root, "__init__.py"))):
        root, package = os.path.split(root)
        parts.insert(0, package)
        depth += 1
    sys.path[:0] = [root, folder]

    def load():
        # Django may have imported it under another name, and refuses models that are defined twice.
        for module in list(sys.modules.values()):
            if file_of(module) == path:
                return module
        if depth:
            return importlib.import_module(".".join(parts))
        # By path and under a spare name, since the file may be called signal.py or re.py.
        name = stem + "_" if stem in sys.modules else stem
        spec = importlib.util.spec_from_loader(name, importlib.machinery.SourceFileLoader(name, path))
        module = sys.modules[name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        return module

    return after_setup(load)


def encode(value, wide=False):
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, str):
        return str.__str__(value)
    if isinstance(value, int):
        number = int.__add__(value, 0)
        return {"$bigint": str(number)} if wide or abs(number) >= 2**53 else number
    if isinstance(value, float) and math.isfinite(value):
        return value
    if isinstance(value, (list, tuple)):
        return [encode(item, wide) for item in value]
    if isinstance(value, dict) and all(isinstance(key, str) for key in value):
        return {re.sub(r"^(\$+(enum|bigint))\Z", r"$\1", key): encode(item) for key, item in value.items()}
    raise TypeError("holds a %s, which JSON cannot carry" % type(value).__name__)


def kind_of(cls):
    if issubclass(cls, enum.Flag):
        return "int-flag" if issubclass(cls, int) else "flag"
    for base, kind in (int, "int"), (str, "str"):
        if issubclass(cls, base) and all(isinstance(member._value_, base) for member in cls):
            return kind
    return "enum"


def describe(name, cls):
    kind = kind_of(cls)
    is_flag = kind.endswith("flag")
    wide = is_flag and any(member._value_ >= 2**31 for member in cls.__members__.values())
    # A generated class notes here the names that are no identifiers, and its attributes.
    notes = vars(cls).get("__enumerant__", {})
    real_name = lambda key: notes.get(key, {}).get("name", key)
    extra_values = {}
    for value, member in cls._value2member_map_.items():
        if not is_flag and value is not member._value_ and value != member._value_:
            extra_values.setdefault(member._name_, []).append(value)

    members = []
    for key, member in cls.__members__.items():
        attributes = {k: v for k, v in notes.get(key, {}).items() if k != "name"}
        described = {"name": real_name(key)}
        try:
            if member._name_ != key:
                described["alias"] = real_name(member._name_)
            else:
                described["value"] = encode(member._value_, wide)
                label = None if "label" in cls.__members__ else getattr(member, "label", None)
                if label is not None and not callable(label):
                    attributes.setdefault("label", str(label))
                if key in extra_values:
                    attributes["valueAliases"] = extra_values[key]
            described["attributes"] = {k: encode(v, wide and k == "valueAliases") for k, v in attributes.items()}
        except TypeError as problem:
            raise TypeError("%s.%s %s" % (name, key, problem))
        members.append(described)

    described = {"name": vars(cls).get("__enumerant_name__", name), "kind": kind, "members": members}
    if is_flag and hasattr(cls, "_boundary_"):
        described["boundary"] = cls._boundary_.name.lower()
    return described


@functools.lru_cache(maxsize=None)
def lines_in(file):
    """The line of each class and each assignment, by its qualified name."""
    lines = {}

    def visit(node, prefix):
        for child in ast.iter_child_nodes(node):
            if isinstance(child, ast.ClassDef):
                lines[prefix + child.name] = child.lineno
                visit(child, prefix + child.name + ".")
            elif isinstance(child, ast.FunctionDef):
                visit(child, prefix + child.name + ".<locals>.")
            elif isinstance(child, ast.Name) and isinstance(child.ctx, ast.Store):
                lines.setdefault(prefix + child.id, child.lineno)
            else:
                visit(child, prefix)

    try:
        with open(file, "rb") as source:
            visit(ast.parse(source.read()), "")
    except (OSError, SyntaxError, TypeError, ValueError, RecursionError):
        pass
    return lines


def report(names, cls):
    file = file_of(sys.modules.get(cls.__module__))
    lines = lines_in(file)
    found = {"names": names, "file": file, "line": lines.get(cls.__qualname__) or lines.get(".".join(names))}
    try:
        found["description"] = describe("".join(names), cls)
    except Exception as problem:
        found["error"] = str(problem) if isinstance(problem, TypeError) else "Python raised " + summary(problem)
    return found


def summary(problem):
    return "%s: %s" % (type(problem).__name__, problem)


def enums_in(module):
    """The public enums that the module's own package defines or that it lists in __all__."""
    package = module.__name__.partition(".")[0]
    listed = getattr(module, "__all__", ())
    seen = set()

    def walk(holder, prefix):
        for name, value in list(vars(holder).items()):
            # Not isinstance, which would wake a lazy object such as Django's settings.
            if not issubclass(type(value), type) or name.startswith("_") or id(value) in seen:
                continue
            if str(value.__module__).partition(".")[0] != package and (prefix or name not in listed):
                continue
            seen.add(id(value))
            if not issubclass(value, enum.Enum):
                yield from walk(value, prefix + [name])
            elif value.__members__ or not value.__subclasses__():
                yield report(prefix + [name], value)

    return list(walk(module, []))


mode, target, answer_file = sys.argv[1:]
sys.argv[:] = [target]
folder, process = os.getcwd(), os.getpid()
try:
    answer = {"enums": enums_in(import_file(os.path.abspath(target)) if mode == "file" else import_module(target))}
    answer["files"] = list(filter(None, map(file_of, list(sys.modules.values()))))
except BaseException as problem:
    answer = {"error": summary(problem)}
# A module that forks comes back here twice.
if os.getpid() == process:
    with open(answer_file, "w") as output:
        json.dump(answer, output)
# Threads that the module started must not keep us waiting.
os._exit(0)
`;
