using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("NFUnitTest")]
[assembly: InternalsVisibleTo("Steading.Esp32")]
[assembly: InternalsVisibleTo("Steading.Stm32F769")]
