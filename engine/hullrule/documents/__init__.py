"""Files as located text: the folder they must lie in, YAML trees, and the scalars in them."""

from hullrule.documents.folder import FileDigest, Folder
from hullrule.documents.models import Strict, validate
from hullrule.documents.tree import Tree
from hullrule.documents.yaml_reader import read_yaml

__all__ = ["FileDigest", "Folder", "Strict", "Tree", "read_yaml", "validate"]
