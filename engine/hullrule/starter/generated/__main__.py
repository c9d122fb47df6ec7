import sys

from hullrule.resources import data_folder
from hullrule.starter.generated import generated_files

if __name__ == "__main__":
    checkout = data_folder("schemas").parent
    if not (checkout / "pyproject.toml").is_file():
        sys.exit("The generated files belong to a checkout, and this is an installed copy.")
    for name, text in generated_files().items():
        (checkout / name).write_text(text, encoding="utf-8", newline="\n")
        print(name)
