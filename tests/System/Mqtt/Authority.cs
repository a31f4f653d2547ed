using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Steading.Tests.Mqtt;

/// <summary>A certificate authority that lasts for one test.</summary>
internal sealed class Authority
{
    private readonly X509Certificate2 _own;

    public Authority()
    {
        CertificateRequest request = new("CN=Test authority", NewKey(), HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        _own = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }

    public string Pem => _own.ExportCertificatePem();

    public X509Certificate2 Certificate => X509Certificate2.CreateFromPem(Pem);

    /// <summary>A server's certificate and key, as PEM.</summary>
    public (string Certificate, string Key) Certify(string address)
    {
        using ECDsa key = NewKey();
        SubjectAlternativeNameBuilder names = new();
        names.AddIpAddress(IPAddress.Parse(address));
        CertificateRequest request = new("CN=Test broker", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(names.Build());
        using X509Certificate2 certificate = request.Create(_own, _own.NotBefore, _own.NotAfter, [1]);
        return (certificate.ExportCertificatePem(), key.ExportPkcs8PrivateKeyPem());
    }

    private static ECDsa NewKey() => ECDsa.Create(ECCurve.NamedCurves.nistP256);
}
