// Runs a researcher's program, and sees to it that nothing which that has started outlives it or
// Hearsay. Hearsay holds the other end of standard input, whose end means that it is done or dead.

#include <array>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

namespace
{

// As a shell has them.
constexpr int CANNOT_START = 127;
constexpr int KILLED_BY_SIGNAL = 128;

[[noreturn]] void BecomeProgram(char** words, const sigset_t& mask, pid_t keeper)
{
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL); // in case the keeper is killed too
    sigprocmask(SIG_SETMASK, &mask, nullptr);
    const int nothing = open("/dev/null", O_RDONLY | O_CLOEXEC);
    if (getppid() == keeper && nothing >= 0 && dup2(nothing, STDIN_FILENO) >= 0)
    {
        execvp(words[0], words);
    }
    std::perror(words[0]);
    std::_Exit(CANNOT_START);
}

/// Leaves it unreaped, so that its number still names its group.
bool HasEnded(pid_t program)
{
    siginfo_t state{};
    return waitid(P_PID, program, &state, WEXITED | WNOHANG | WNOWAIT) != 0 || state.si_pid != 0;
}

/// Returns when the program or standard input has ended.
void AwaitEnd(pid_t program, const sigset_t& signals)
{
    std::array<pollfd, 2> sources{
        {{STDIN_FILENO, POLLIN, 0}, {signalfd(-1, &signals, 0), POLLIN, 0}}};
    signalfd_siginfo signal{};
    while (!HasEnded(program))
    {
        if (poll(sources.data(), sources.size(), -1) > 0 &&
            (sources[0].revents != 0 || read(sources[1].fd, &signal, sizeof(signal)) < 0))
        {
            return;
        }
    }
}

} // namespace

int main(int argc, char** argv)
{
    if (argc < 2)
    {
        static_cast<void>(std::fputs("usage: hearsay-keeper PROGRAM [ARGUMENT]...\n", stderr));
        return CANNOT_START;
    }
    sigset_t signals;
    sigset_t mask;
    sigemptyset(&signals);
    for (const int number : {SIGHUP, SIGINT, SIGTERM}) // these are for Hearsay to act on
    {
        sigaddset(&signals, number);
    }
    sigprocmask(SIG_BLOCK, &signals, &mask);
    sigemptyset(&signals);
    sigaddset(&signals, SIGCHLD);
    sigprocmask(SIG_BLOCK, &signals, nullptr);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    const pid_t keeper = getpid();
    const pid_t program = fork();
    if (program == 0)
    {
        BecomeProgram(argv + 1, mask, keeper);
    }
    if (program < 0)
    {
        std::perror(argv[1]);
        return CANNOT_START;
    }
    setpgid(program, program);
    AwaitEnd(program, signals);
    kill(-program, SIGKILL);
    kill(program, SIGKILL); // it may have left its group
    int status = 0;
    waitpid(program, &status, 0);
    while (waitpid(-program, nullptr, 0) > 0)
    {
    }
    return WIFSIGNALED(status) ? KILLED_BY_SIGNAL + WTERMSIG(status) : WEXITSTATUS(status);
}
