"""Manifest, evidence, signatures, verification and replay."""
