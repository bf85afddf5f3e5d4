package org.hearsay.experiments.output;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.OneofDescriptor;
import com.google.protobuf.Message;
import java.util.List;

/** Names the type of a message in the event log and the replay. */
final class MessageTypes {
  private MessageTypes() {}

  /** Its class, or for a protobuf message with one {@code oneof} the class of what that holds. */
  static String of(Object message) {
    if (message instanceof Message wrapper) {
      List<OneofDescriptor> choices = wrapper.getDescriptorForType().getRealOneofs();
      FieldDescriptor chosen =
          choices.size() == 1 ? wrapper.getOneofFieldDescriptor(choices.get(0)) : null;
      if (chosen != null && chosen.getJavaType() == FieldDescriptor.JavaType.MESSAGE) {
        return chosen.getMessageType().getName();
      }
    }
    Class<?> type =
        message instanceof Enum<?> constant ? constant.getDeclaringClass() : message.getClass();
    return type.isAnonymousClass() ? type.getName() : type.getSimpleName();
  }
}
