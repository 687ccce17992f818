// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/boundaries/edgeCondition.H"
#include "shallowFlow/boundaries/inletConditions.H"
#include "shallowFlow/boundaries/levelConditions.H"

namespace Foam
{
namespace
{

template<class Condition>
std::unique_ptr<edgeCondition> make(const entries& in)
{
    return std::make_unique<Condition>(in);
}

constexpr struct
{
    const char* type;
    const char* field;
    std::unique_ptr<edgeCondition> (*make)(const entries&);
} conditionTable[] = {
    {"velocityProfile", "Um", make<edgeConditions::velocityProfile>},
    {"discharge", "Um", make<edgeConditions::discharge>},
    {"surfaceLevel", "h", make<edgeConditions::surfaceLevel>},
    {"normalDepth", "h", make<edgeConditions::normalDepth>},
    {"freeOutflow", "h", make<edgeConditions::freeOutflow>},
    {"incomingWave", "h", make<edgeConditions::incomingWave>}};

} // namespace
} // namespace Foam


Foam::wordList Foam::edgeCondition::typesOf(const word& field)
{
    wordList types;
    for (const auto& condition : conditionTable)
    {
        if (field == condition.field)
        {
            types.append(condition.type);
        }
    }
    return types;
}


std::unique_ptr<Foam::edgeCondition> Foam::edgeCondition::New(const entries& in)
{
    const auto type = in.read<word>("type", "");
    return std::find_if(
               std::begin(conditionTable),
               std::end(conditionTable),
               [&](const auto& c) { return type == c.type; })
        ->make(in);
}
