// The ns-3 side of `hearsay run --transport grpc`. Hearsay starts it; the token is in
// HEARSAY_TOKEN.

#include "../helper/hearsay-run.h"
#include "../model/cosim/hearsay-grpc-link.h"

#include <cstdlib>
#include <iostream>
#include <thread>
#include <unistd.h>

namespace
{

/// Hearsay holds the other end of standard input, so its end means that the JVM has died.
void ExitWithParent()
{
    char ignored = 0;
    while (read(STDIN_FILENO, &ignored, 1) > 0)
    {
    }
    std::_Exit(EXIT_FAILURE);
}

} // namespace

int main(int argc, char** argv)
{
    const char* token = std::getenv("HEARSAY_TOKEN");
    if (argc != 2 || token == nullptr)
    {
        std::cerr << "usage: HEARSAY_TOKEN=... hearsay-ns3 ADDRESS\n";
        return EXIT_FAILURE;
    }
    std::thread(ExitWithParent).detach();
    int status = EXIT_SUCCESS;
    try
    {
        constexpr double PATIENCE_SECONDS = 60;
        constexpr double NO_TIMEOUT = 0; // the host is the parent, and may rest in a debugger
        const auto link =
            ns3::hearsay::ConnectGrpc({argv[1], token, "", PATIENCE_SECONDS, NO_TIMEOUT});
        ns3::hearsay::RunScenario(*link);
    }
    catch (const std::exception& error)
    {
        std::cerr << error.what() << '\n';
        status = EXIT_FAILURE;
    }
    // After a failure ns-3's globals point into the run, so their destructors must not run.
    std::cout.flush();
    std::_Exit(status);
}
