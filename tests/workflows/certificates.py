"""Throwaway certificates for the tests and the stored samples."""

import datetime

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12


def issue(path, name, issuer=None, passphrase=None, lasting=datetime.timedelta(days=365)):
    """A root as PEM or, under `issuer`, a signer as PKCS#12. Gives the certificate and its key."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    subject, is_root = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)]), issuer is None
    usage = x509.KeyUsage(not is_root, not is_root, False, False, False, is_root, is_root, False, False)
    certificate = (
        x509.CertificateBuilder()
        .subject_name(subject)
        .issuer_name(subject if is_root else issuer[0].subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - datetime.timedelta(days=30))
        .not_valid_after(now + lasting)
        .add_extension(x509.BasicConstraints(ca=is_root, path_length=None), critical=True)
        .add_extension(usage, critical=True)
        .sign(key if is_root else issuer[1], hashes.SHA256())
    )
    if is_root:
        path.write_bytes(certificate.public_bytes(serialization.Encoding.PEM))
    else:
        lock = serialization.BestAvailableEncryption(passphrase.encode())
        path.write_bytes(pkcs12.serialize_key_and_certificates(b"signer", key, certificate, [issuer[0]], lock))
    return certificate, key


def time_stamping_key():
    """A certificate and its key, as DER. pyHanko's local time stamper takes only RSA."""
    key, now = rsa.generate_private_key(65537, 2048), datetime.datetime.now(datetime.UTC)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "The archive")])
    lasting = (now - datetime.timedelta(days=1), now + datetime.timedelta(days=1))
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number(), *lasting)
        .add_extension(x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING]), critical=True)
        .add_extension(x509.KeyUsage(True, True, False, False, False, True, True, False, False), critical=True)
        .sign(key, hashes.SHA256())
    )
    der = serialization.Encoding.DER
    return certificate.public_bytes(der), key.private_bytes(
        der, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
