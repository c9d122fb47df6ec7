"""Files as located text: the folder they must lie in, YAML trees, and the scalars in them."""

from hullrule.files.folder import FileDigest, Folder
from hullrule.files.models import Strict, validate
from hullrule.files.tree import Tree
from hullrule.files.yaml_reader import read_yaml

__all__ = ["FileDigest", "Folder", "Strict", "Tree", "read_yaml", "validate"]
