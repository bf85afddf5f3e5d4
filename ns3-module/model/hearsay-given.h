#ifndef HEARSAY_GIVEN_H
#define HEARSAY_GIVEN_H

#include "hearsay-contract.h"

#include "ns3/object.h"

namespace ns3::hearsay
{

/// Whether the scenario's `ns3` keys set an attribute of a type, or of one of its parents.
inline bool IsGiven(const pb::Scenario& scenario, TypeId type, const std::string& attribute)
{
    for (; !scenario.attributes().empty() && type != Object::GetTypeId(); type = type.GetParent())
    {
        for (const pb::Attribute& given : scenario.attributes())
        {
            if (given.name() == type.GetName() + "::" + attribute)
            {
                return true;
            }
        }
    }
    return false;
}

/// Sets an attribute of an object, unless the scenario's `ns3` keys do, which win.
inline void SetUnlessGiven(const pb::Scenario& scenario,
                           const Ptr<Object>& object,
                           const std::string& attribute,
                           const AttributeValue& value)
{
    if (!IsGiven(scenario, object->GetInstanceTypeId(), attribute))
    {
        object->SetAttribute(attribute, value);
    }
}

} // namespace ns3::hearsay

#endif // HEARSAY_GIVEN_H
