// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/pressure/momentReaders.H"

#include <algorithm>
#include <regex.h>

namespace Foam
{
namespace
{

bool contains(const std::string& all, const char* part)
{
    return all.find(part) != std::string::npos;
}


bool namesMoments(const std::string& text)
{
    return contains(text, "moment") || contains(text, "orbit");
}


bool matchesMoments(const std::string& pattern)
{
    regex_t compiled;
    const std::string whole = "^(" + pattern + ")$";
    if (regcomp(&compiled, whole.c_str(), REG_EXTENDED | REG_NOSUB) != 0)
    {
        // OpenFOAM may know more of patterns than POSIX does
        return true;
    }
    bool matches = false;
    for (const char* name : {"moment1", "moment2", "orbit1", "orbit2"})
    {
        matches = matches || regexec(&compiled, name, 0, nullptr, 0) == 0;
    }
    regfree(&compiled);
    return matches;
}


bool hintsAtMoments(const word& key, const token& part)
{
    if (!part.isWord() && !part.isString())
    {
        // Code, for one
        return !part.isNumber() && !part.isPunctuation();
    }

    const std::string name = part.isWord() ? std::string(part.wordToken())
                                           : std::string(part.stringToken());
    if (key == "libs" || key == "functionObjectLibs")
    {
        return !contains(name, "fieldFunctionObjects")
            && !contains(name, "utilityFunctionObjects")
            && !contains(name, "sampling");
    }
    return namesMoments(name) || (part.isString() && matchesMoments(name));
}


// NOLINTNEXTLINE(misc-no-recursion): once for each dictionary within another
bool hintsAtMoments(const dictionary& settings)
{
    bool hints = false;
    for (const entry& e : settings)
    {
        const auto isHint = [&](const token& part)
        { return hintsAtMoments(e.keyword(), part); };
        hints = hints || namesMoments(e.keyword())
            || (e.isDict() ? hintsAtMoments(e.dict())
                           : std::any_of(
                               e.stream().begin(), e.stream().end(), isHint));
    }
    return hints;
}

} // namespace
} // namespace Foam


bool Foam::mayReadMoments(const Time& runTime, const word& functionObject)
{
    const dictionary& functions = compat::functions(runTime);
    return !functions.isDict(functionObject)
        || hintsAtMoments(functions.subDict(functionObject));
}
