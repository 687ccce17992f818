// SPDX-License-Identifier: GPL-3.0-or-later
//
// How bad input ends a program: with the file, the cause and the remedy, and
// without a stack trace.

#ifndef swm_refuse_H
#define swm_refuse_H

#include "compat/core.H"
#include "OStringStream.H"
#include "vector.H"

namespace Foam
{

//- With all the digits that a map's coordinates need, whatever writePrecision
std::string fullText(const vector& place);


//- The parts in a row, with strings unquoted
template<class... Parts>
std::string text(const Parts&... parts)
{
    OStringStream os;
    const auto put = [&os](const auto& part)
    {
        if constexpr (std::is_base_of_v<
                          std::string,
                          std::decay_t<decltype(part)>>)
        {
            os << part.c_str();
        }
        else if constexpr (std::is_same_v<std::decay_t<decltype(part)>, vector>)
        {
            os << fullText(part).c_str();
        }
        else
        {
            os << part;
        }
    };
    (put(parts), ...);
    return os.str();
}

//- "a, b or c"
std::string alternatives(const wordList& words);

//- A path as the user knows it: from the case's folder, if it is in there
std::string casePath(const std::string& path);

//- The file of an object, from the case's folder
std::string casePath(const IOobject& io);

[[noreturn]] void refuseWith(const std::string& where, const std::string& why);

//- Stops the program. where names the file.
template<class... Parts>
[[noreturn]] void refuse(const std::string& where, const Parts&... why)
{
    refuseWith(where, text(why...));
}

//- Stops the program even from a function object, whose refusal openfoam.com would
//  make a warning of
[[noreturn]] void stop(const std::string& message);

//- Stops the program if the object cannot be written
void writeOrRefuse(const regIOobject& object);

//- Prints a warning, once for all ranks
template<class... Parts>
void warn(const std::string& where, const Parts&... why)
{
    Info << "--> Warning: " << text(where, ": ", why...).c_str() << endl;
}

//- Runs action. Returns OpenFOAM's complaint, or nothing if it had none.
template<class Action>
std::string catchFatalError(const Action& action)
{
    try
    {
        const compat::throwingErrors throwing;
        action();
        return {};
    }
    catch (const error& failure)
    {
        return failure.message().empty() ? "unreadable" : failure.message();
    }
}

//- Its released name
template<class Action>
std::string complaintFrom(const Action& action)
{
    return catchFatalError(action);
}

} // namespace Foam

#endif
